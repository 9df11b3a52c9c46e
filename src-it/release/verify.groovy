def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

def manifest = build.assertRelease('whole', build.phrase(1))
assert manifest == build.file('whole/org/example/suite/1.0/suite-1.0-all.words')
assert build.names('target/suite-1.0-all.words') == [
    'bom-1.0.pom', 'core-1.0-sources.jar', 'core-1.0.jar', 'core-1.0.pom',
    'osgi-1.0-sources.jar', 'osgi-1.0.jar', 'osgi-1.0.pom', 'suite-1.0.pom']
assert build.isSigned(manifest)
assert build.run(1).contains('tests is not deployed with the release, so the aggregate manifest leaves it out')

assert build.run(2).contains('this build leaves out core, suite, so no manifest would cover what it deploys')
assert !build.run(3).contains('Release phrase')
assert build.files('part').isEmpty() && build.files('failed').isEmpty()

assert build.isSigned(build.assertRelease('again', build.phrase(4)))
assert build.run(4).count('files checked, no failures') == 1
assert build.run(5).contains('files checked, no failures')
