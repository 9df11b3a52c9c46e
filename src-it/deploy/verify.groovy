def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)
def log = build.log

def deployed = 'target/deployed/org/example/app/1.0/app-1.0.words'

assert build.names(deployed) == ['app-1.0-notes.txt', 'app-1.0-sources.jar', 'app-1.0.jar', 'app-1.0.pom']
assert new File(basedir, deployed).text.contains('artifact: org.example:app:jar:sources:1.0\n')
assert new File(basedir, deployed).bytes == new File(basedir, 'target/renamed.words').bytes
assert log.count('files checked, no failures') == 2
assert log.contains('the release phrase is that of a different manifest; no file was checked')

def (phrase, cid, mainWords) = new File(basedir, 'target/properties.txt').text.split(' ')
assert build.words('verify', '--expect', phrase, deployed).contains('the release phrase matches')
assert build.words('cid', 'target/renamed.jar').trim() == cid
assert build.words('decode', mainWords).trim() == cid
assert new File(basedir, deployed + '.json').text.contains('"releasePhrase": "' + phrase)
assert new File(basedir, deployed + '.md').text.startsWith('Release phrase: `' + phrase)
