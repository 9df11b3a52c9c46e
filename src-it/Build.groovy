import org.bouncycastle.bcpg.ArmoredOutputStream
import org.bouncycastle.bcpg.HashAlgorithmTags
import org.bouncycastle.bcpg.PublicKeyAlgorithmTags
import org.bouncycastle.openpgp.*
import org.bouncycastle.openpgp.bc.BcPGPObjectFactory
import org.bouncycastle.openpgp.operator.bc.*
import org.bouncycastle.openpgp.operator.jcajce.JcaPGPKeyPair

/** What the setup and verify scripts share. */
class Build {
    File basedir
    String checkout

    File file(String path) { new File(basedir, path) }

    String getLog() { file('build.log').getText('UTF-8').replaceAll(/\x1b\[[0-9;]*m/, '') }

    /** The log of one invocation, counted from 1. */
    String run(int number) { log.split(/Scanning for projects/)[number] }

    /** The entries of a manifest, without the second POM that only Maven 4 deploys. */
    List<String> names(String manifest) {
        file(manifest).readLines('UTF-8').findAll { it =~ /^(file|directory|name): / }
            .collect { it.split(': ', 2)[1] }.findAll { !(it =~ /-(build|consumer)\.pom$/) }
    }

    /** Runs the command, which must succeed. */
    String words(String... args) {
        def command = [System.getProperty('java.home') + '/bin/java', '-jar', checkout + '/cli/target/words.jar', *args]
        def process = new ProcessBuilder(command).directory(basedir).redirectErrorStream(true).start()
        def output = process.inputStream.getText('UTF-8')
        assert process.waitFor() == 0: output
        output
    }

    List<File> files(String directory) {
        def all = []
        if (file(directory).exists()) {
            file(directory).eachFileRecurse(groovy.io.FileType.FILES) { all << it }
        }
        all
    }

    /** Asserts that a repository holds one manifest, with this phrase, and just what that lists. */
    File assertRelease(String repository, String phrase) {
        def manifests = files(repository).findAll { it.name.endsWith('.words') }
        assert manifests.size() == 1
        assert words('verify', '--expect', phrase, '--dir', repository, manifests[0].path).contains('the release phrase matches')
        def listed = manifests[0].readLines('UTF-8').findAll { it.startsWith('file: ') }*.substring(6)
        def deployed = files(repository)*.name.findAll { !(it =~ /^maven-metadata|\.(asc|md5|sha\d+|words(\.md)?)$/) }
        assert deployed.sort() == listed.sort()
        manifests[0]
    }

    /** The one release phrase of an invocation, which must be its last line. */
    String phrase(int number) {
        assert run(number).count('Release phrase: ') == 1
        def last = run(number).readLines().findAll { it =~ /^\[INFO\] \S/ && !it.contains('optional profiles') }.last()
        assert last =~ /^\[INFO\] Release phrase: ([a-z]+-){26}[a-z]+$/
        last.split(': ')[1]
    }

    /** The first build, without the extension, was refused; the second made a whole bundle for Central. */
    void assertCentralBundle() {
        assert run(1) =~ /suite would be deployed without the aggregate manifest.*central-publishing-maven-plugin 0.8.0 takes.*<extensions>true/
        new java.util.zip.ZipFile(file('target/central-publishing/central-bundle.zip')).withCloseable { zip ->
            zip.entries().findAll { !it.directory }.each { entry ->
                file('bundle/' + entry.name).tap { parentFile.mkdirs() }.bytes = zip.getInputStream(entry).bytes
            }
        }
        assert isSigned(assertRelease('bundle', phrase(2)))
        assert names('target/suite-1.0-all.words') == ['core-1.0.jar', 'core-1.0.pom', 'suite-1.0.pom', 'tools-1.0.jar', 'tools-1.0.pom']
    }

    /** Writes a throwaway key for maven-gpg-plugin's Java signer. */
    void makeKey() {
        def rsa = java.security.KeyPairGenerator.getInstance('RSA').tap { initialize(2048) }.generateKeyPair()
        def key = new PGPSecretKey(
            PGPSignature.POSITIVE_CERTIFICATION, new JcaPGPKeyPair(PublicKeyAlgorithmTags.RSA_GENERAL, rsa, new Date()),
            'test@example.invalid', new BcPGPDigestCalculatorProvider().get(HashAlgorithmTags.SHA1), null, null,
            new BcPGPContentSignerBuilder(PublicKeyAlgorithmTags.RSA_GENERAL, HashAlgorithmTags.SHA256), null)
        new ArmoredOutputStream(file('signing.key').newOutputStream()).withCloseable { key.encode(it) }
    }

    boolean isSigned(File signed) {
        def read = { new BcPGPObjectFactory(PGPUtil.getDecoderStream(new ByteArrayInputStream(it.bytes))).nextObject() }
        def signature = read(new File(signed.path + '.asc')).get(0)
        signature.init(new BcPGPContentVerifierBuilderProvider(), read(file('signing.key')).publicKey)
        signature.update(signed.bytes)
        signature.verify()
    }
}
