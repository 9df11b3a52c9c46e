def log = new File(basedir, 'build.log').getText('UTF-8')
def names = { new File(basedir, it).readLines('UTF-8').findAll { it =~ /^(file|directory|name): / }.collect { it.split(': ', 2)[1] } }

assert names('target/app-1.0.words') - 'app-1.0-build.pom' == ['app-1.0.pom', 'app.txt', 'docs/app.txt']
assert new File(basedir, 'target/app-1.0.words').text =~ /scheme: radix\nwordlist: sha256:[0-9a-f]{64}\n/
assert log.contains('files checked, no failures')
assert log.contains('the pattern `*.zip` matches nothing in')
assert log.contains('two entries have the name app.txt')
