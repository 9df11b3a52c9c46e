def log = new File(basedir, 'build.log').getText('UTF-8')
def names = { new File(basedir, it).readLines('UTF-8').findAll { it =~ /^(file|directory|name): / }.collect { it.split(': ', 2)[1] } }

assert names('target/hello-1.0.words') - 'hello-1.0-build.pom' == ['hello-1.0.jar', 'hello-1.0.pom']
assert log =~ /Release phrase: ([a-z]+-){26}[a-z]+/
assert log =~ /hello-1.0.words: [23] files checked, no failures/
assert log.contains('not where either came from')
