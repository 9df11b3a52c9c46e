def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)
def log = build.log

def all = 'target/suite-1.0-all.words'

assert build.names(all) == [
    'org.example.client/core-1.0.jar', 'org.example.client/core-1.0.pom',
    'org.example.server/core-1.0.jar', 'org.example.server/core-1.0.pom',
    'suite-1.0.pom', 'tools-1.0.jar', 'tools-1.0.pom']
assert build.names('target/some.words') == ['core-1.0.jar', 'core-1.0.pom', 'tools-1.0.jar', 'tools-1.0.pom']
assert log.count('files checked, no failures') == 2
for (twin in ['target/deployed/org/example/suite/1.0/suite-1.0-all.words', 'target/by-command.words', '../reactor-elsewhere/' + all]) {
    assert new File(basedir, twin).bytes == new File(basedir, all).bytes
}
