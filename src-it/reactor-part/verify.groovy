def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

assert build.run(1).contains('Phrase of suite-1.0-part.words: ')
assert build.run(2).contains('to verify; run `mvn package words:encode` first')
assert build.run(4).contains('this build leaves out core, suite, so no manifest would cover what it deploys')
assert build.files('resumed').isEmpty()
assert [1, 4, 5, 6].every { !build.run(it).contains('Release phrase') }
assert build.names('target/suite-1.0-part.words') == ['suite-1.0.pom']
assert build.names('target/suite-1.0-all-part.words') == ['core-1.0.jar', 'core-1.0.pom']
assert build.names('target/suite-1.0-all.words').size() == 5
assert build.file('target/suite-1.0-all.words.phrase').text.trim() == build.phrase(3)
assert build.run(7).contains('suite-1.0-all.words: ') && !build.run(7).contains('-part.words')
