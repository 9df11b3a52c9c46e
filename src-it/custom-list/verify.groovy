def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

assert ['annotated', 'option', 'generated'].every { build.file("$it/target/classes/app/BirdsWordlist.class").isFile() }
assert build.file('option/target/test-classes/app/Plain.class').isFile()
assert build.file('generated/target/generated-1.0-javadoc.jar').isFile()
assert build.run(2).contains('the generated codecs need dev.wordprint:words-runtime; add it as a dependency of no-runtime')

// The same source with plain javac, and the processor as a module.
def jar = { group, name -> build.files(basedir.toPath().relativize(localRepositoryPath.toPath()).resolve("$group/$name").toString()).find { it.name =~ /(\d|SNAPSHOT)\.jar$/ } }
def path = { it.join(File.pathSeparator) }
def lists = jar('dev/wordprint', 'words-wordlists')
def javac = new ProcessBuilder(
    System.getProperty('java.home') + '/bin/javac', '-Werror', '-d', 'target/by-module',
    '-cp', path([lists, jar('dev/wordprint', 'words-runtime')]),
    '--processor-module-path', path([lists, jar('dev/wordprint', 'words-processor'), jar('com/squareup', 'javapoet')]),
    'src/main/java/app/Birds.java').directory(build.file('annotated')).redirectErrorStream(true).start()
assert javac.inputStream.text == '' && javac.waitFor() == 0
assert build.file('annotated/target/by-module/app/BirdsWordlist.class').isFile()
