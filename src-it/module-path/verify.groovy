def log = new File(basedir, 'build.log').getText('UTF-8')

assert log.contains('access-pool-abandon-abandon-repeat-predict-scan')
assert log.contains('committee')
assert log.contains('module app, module dev.wordprint')

def jars = ['runtime', 'wordlists'].collect { new File("$checkout/$it/target/words-$it-${version}.jar") }
assert jars.every { it.isFile() } && jars.sum { it.length() } < 1_500_000
