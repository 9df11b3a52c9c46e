def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)
def log = build.log

assert build.names('manifest.words') == ['bafkqaaa', 'hello.txt', 'site']
assert new File(basedir, 'manifest.words').bytes == new File(basedir, 'by-command.words').bytes
assert log.contains('by-command.words: 2 files and 1 CID checked, no failures')
assert log.contains(': word 7: `nut` should be `net`')
assert log =~ /Repaired word 7.*\s+\[INFO\] bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e/
assert ['aggregate', 'decode', 'encode', 'generate', 'verify'].every { log.contains('words:' + it) }
