def copy = new File(basedir.parentFile, 'reactor-elsewhere')
copy.deleteDir()
basedir.eachFileRecurse(groovy.io.FileType.FILES) { file ->
    def twin = new File(copy, basedir.toPath().relativize(file.toPath()).toString())
    twin.parentFile.mkdirs()
    twin.bytes = file.bytes
}
assert new File(copy, 'pom.xml').isFile()
