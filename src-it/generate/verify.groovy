def log = new File(basedir, 'build.log').getText('UTF-8')

assert log =~ /(?s)\[gull, tern, skua\].*Nothing to compile.*\[puffin, tern, skua\]/
assert log.count('Generated SeaBirdsWordlist.java') == 2
assert new File(basedir, 'target/classes/app').list().findAll { !it.contains('$') }.sort() == ['Main.class', 'SeaBirdsWordlist.class', 'SharksWordlist.class']
assert log.contains('sea-birds.txt: pgp needs 512 words, but the list has 3')
assert log.contains('sharks.txt: pgp needs 512 words, but the list has 2')
