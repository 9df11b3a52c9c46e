def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

assert build.log.contains('ok         notes.txt')
assert build.words('verify', '--dir', 'dist', '--expect', (build.log =~ /Passed: (.*)/)[0][1], 'target/app.words')

def example = build.file('src/main/java/app/Main.java').text.find(/(?s)    Path file.*result\);\n/).stripIndent(4)
assert new File(checkout, 'docs/library.md').text.contains(example)
