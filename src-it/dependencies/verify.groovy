def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

def jspecify = 'org/jspecify/jspecify/1.0.0/jspecify-1.0.0.jar'
def opentest = 'org/opentest4j/opentest4j/1.3.0/opentest4j-1.3.0.jar'

assert build.names('dependencies.words') == ['org/example/local/1/local-1.jar', jspecify]
assert build.run(2).count('2 dependencies checked, no failures') == 1
assert build.run(3).count('checked, no failures') == 3
assert build.run(4).contains('ADDED      ' + opentest) && build.run(4).contains('CHANGED    org/example/local/1/local-1.jar')
assert build.run(6).contains('REMOVED    ' + opentest)
assert build.names('runtime.words') == [jspecify]
assert build.words('verify', '--dir', localRepositoryPath.path, 'runtime.words').contains('1 file checked')
