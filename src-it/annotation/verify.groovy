def log = new File(basedir, 'build.log').getText('UTF-8')

assert log =~ /\b6 words: there and back/
assert log.contains('65536 words: there and back')
