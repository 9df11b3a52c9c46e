def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)
def log = build.log

assert build.names('target/app-1.0.words') == ['app-1.0-linux.jar', 'app-1.0.pom']
// Maven 4 attaches a POM of its own.
assert log =~ /the classifier pattern `windows` matches nothing; the build has (consumer, )?linux/
