def log = new File(basedir, 'build.log').getText('UTF-8')
def names = { new File(basedir, it).readLines('UTF-8').findAll { it =~ /^(file|directory|name): / }.collect { it.split(': ', 2)[1] } }

assert names('target/app-1.0.words') - 'app-1.0-build.pom' == ['app-1.0-linux.jar', 'app-1.0.pom']
assert log.contains('the classifier pattern `windows` matches nothing; the build has linux')
