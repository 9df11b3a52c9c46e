def words = { String... args ->
    def command = [System.getProperty('java.home') + '/bin/java', '-jar', checkout + '/cli/target/words.jar', *args]
    def process = new ProcessBuilder(command).directory(basedir).redirectErrorStream(true).start()
    def output = process.inputStream.getText('UTF-8')
    assert process.waitFor() == 0: output
    output
}

assert words('manifest', '-o', 'by-command.words', 'hello.txt', 'site', 'bafkqaaa').startsWith('Release phrase: ')
