['published', 'published-lib', 'published-tool'].each { new File(localRepositoryPath, 'org/example/' + it).deleteDir() }

// The release's own parent is published elsewhere.
def parent = new File(localRepositoryPath, 'org/example/examples/1.0/examples-1.0.pom')
parent.parentFile.mkdirs()
parent.bytes = new File(basedir, '../parent/pom.xml').bytes
true
