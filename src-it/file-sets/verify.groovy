def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)
def log = build.log

assert build.names('target/app-1.0.words') == ['app-1.0.pom', 'app.txt', 'docs/app.txt']
assert new File(basedir, 'target/app-1.0.words').text =~ /scheme: radix\nwordlist: sha256:[0-9a-f]{64}\n/
assert log.contains('files checked, no failures')
assert log.contains('the pattern `*.zip` matches nothing in')
assert log.contains('two entries have the name app.txt')
