def build = new GroovyClassLoader(getClass().classLoader).parseClass(new File(checkout, 'src-it/Build.groovy')).newInstance(basedir: basedir, checkout: checkout)

def deployed = { "repository/org/example/$it/1.0/$it-1.0.words".toString() }
['suite', 'signed', 'changed'].each { build.words('verify', deployed(it)) }
assert ['suite', 'signed'].every { build.isSigned(build.file(deployed(it))) }
assert build.names(deployed('changed')) == ['changed-1.0-notes.xml', 'changed-1.0.jar', 'changed-1.0.pom']
assert build.log =~ /maven-antrun-plugin:.*rewrote changed-1.0.jar; build-helper-maven-plugin:.*attached changed-1.0-notes.xml after/
assert build.log.contains('Phrase of changed-1.0.words: ' + build.file('changed/target/changed-1.0.words.phrase').text.trim())
assert !build.log.contains('Release phrase')
