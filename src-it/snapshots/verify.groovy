def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

assert build.run(1) =~ /WARNING.*this build leaves out suite, tools/
def manifest = build.files('repository').find { it.name.endsWith('-1-all.words') }
def report = build.words('verify', '--expect', build.phrase(2), '--dir', 'repository', manifest.path)
assert report =~ /core-1.0-SNAPSHOT.jar: found as core-1.0-[\d.]+-2.jar/
assert report =~ /tools-1.0-SNAPSHOT.jar: found as tools-1.0-[\d.]+-1.jar/
