def log = new File(basedir, 'build.log').getText('UTF-8')
def names = { new File(basedir, it).readLines('UTF-8').findAll { it =~ /^(file|directory|name): / }.collect { it.split(': ', 2)[1] } }

def words = { String... args ->
    def command = [System.getProperty('java.home') + '/bin/java', '-jar', checkout + '/cli/target/words.jar', *args]
    def process = new ProcessBuilder(command).directory(basedir).redirectErrorStream(true).start()
    def output = process.inputStream.getText('UTF-8')
    assert process.waitFor() == 0: output
    output
}
def deployed = 'target/deployed/org/example/app/1.0/app-1.0.words'

assert names(deployed) - 'app-1.0-build.pom' == ['app-1.0-notes.txt', 'app-1.0-sources.jar', 'app-1.0.jar', 'app-1.0.pom']
assert new File(basedir, deployed).text.contains('artifact: org.example:app:jar:sources:1.0\n')
assert new File(basedir, deployed).bytes == new File(basedir, 'target/renamed.words').bytes
assert log.count('files checked, no failures') == 2
assert log.contains('the release phrase is that of a different manifest; no file was checked')

def (phrase, cid, mainWords) = new File(basedir, 'target/properties.txt').text.split(' ')
assert words('verify', '--expect', phrase, deployed).contains('the release phrase matches')
assert words('cid', 'target/renamed.jar').trim() == cid
assert words('decode', mainWords).trim() == cid
assert new File(basedir, deployed + '.json').text.contains('"releasePhrase": "' + phrase)
assert new File(basedir, deployed + '.md').text.startsWith('Release phrase: `' + phrase)
