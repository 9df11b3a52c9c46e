def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

assert build.isSigned(build.assertRelease('twice', build.phrase(1)))
assert build.isSigned(build.assertRelease('parallel', build.phrase(2)))
assert build.names('target/suite-1.0-all.words') == [
    'bom-1.0.pom', 'osgi-1.0.jar', 'osgi-1.0.pom', 'stamped-1.0.jar', 'stamped-1.0.pom', 'suite-1.0.pom']
assert build.run(1).contains('tests is not deployed with the release, so the aggregate manifest leaves it out')
assert !(build.log =~ /was not deployed|deployAtEnd|aggregator mojo/)
assert build.run(3).contains('suite-1.0-part.words is not the release: this build leaves out bom')
assert !build.files('no-manifest').any { it.name.contains('.words') }
