def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

def jspecify = 'org/jspecify/jspecify/1.0.0/jspecify-1.0.0.jar'
def opentest = 'org/opentest4j/opentest4j/1.3.0/opentest4j-1.3.0.jar'

def names = build.names('dependencies.words')
assert names.containsAll(['org/example/local/1/local-1.jar', jspecify, jspecify.replace('.jar', '.pom')])
assert names.any { it.endsWith('/maven-compiler-plugin-3.14.0.jar') } && !names.any { it.contains('/core-1.0') }
assert build.run(2).count("${names.size()} files checked, no failures") == 1
assert build.run(3).count('checked, no failures') == 3
assert build.run(4).contains('ADDED      ' + opentest) && build.run(4).contains('CHANGED    org/example/local/1/local-1.jar')
assert build.run(6).contains('REMOVED    ' + opentest)
assert build.names('runtime.words') == [jspecify]
assert build.words('verify', '--dir', localRepositoryPath.path, 'runtime.words').contains('1 file checked')
