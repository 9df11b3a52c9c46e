def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)
def log = build.log

assert build.names('target/app-1.0.words') == ['app-1.0-linux.jar', 'app-1.0.pom']
assert log.contains('the classifier pattern `windows` matches nothing; the build has linux')
