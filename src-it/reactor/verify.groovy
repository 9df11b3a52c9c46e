def log = new File(basedir, 'build.log').getText('UTF-8')
def names = { new File(basedir, it).readLines('UTF-8').findAll { it =~ /^(file|directory|name): / }.collect { it.split(': ', 2)[1] } }

def all = 'target/suite-1.0-all.words'
def deployed = { names(it).findAll { !it.endsWith('-build.pom') } }

assert deployed(all) == [
    'org.example.client/core-1.0.jar', 'org.example.client/core-1.0.pom',
    'org.example.server/core-1.0.jar', 'org.example.server/core-1.0.pom',
    'suite-1.0.pom', 'tools-1.0.jar', 'tools-1.0.pom']
assert deployed('target/some.words') == ['core-1.0.jar', 'core-1.0.pom', 'tools-1.0.jar', 'tools-1.0.pom']
assert log.count('files checked, no failures') == 2
for (twin in ['target/deployed/org/example/suite/1.0/suite-1.0-all.words', 'target/by-command.words', '../reactor-elsewhere/' + all]) {
    assert new File(basedir, twin).bytes == new File(basedir, all).bytes
}
