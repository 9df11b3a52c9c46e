package dev.wordprint.lists;

import dev.wordprint.wordlists.Wordlist;

/** The bundled lists, each pinned: phrases that people wrote down depend on every word. */
interface Sources {

  @Wordlist(
      value = "bip39-english.txt",
      scheme = "cid",
      className = "English",
      sha256 = "2f5eed53a4727b4bf8880d8f3f199efc90e58503646d9ff8eff3a2ed3b24dbda")
  interface EnglishList {}

  @Wordlist(
      value = "bip39-chinese-simplified.txt",
      scheme = "cid",
      className = "ChineseSimplified",
      sha256 = "5c5942792bd8340cb8b27cd592f1015edf56a8c5b26276ee18a482428e7c5726")
  interface ChineseSimplifiedList {}

  @Wordlist(
      value = "bip39-chinese-traditional.txt",
      scheme = "cid",
      className = "ChineseTraditional",
      sha256 = "417b26b3d8500a4ae3d59717d7011952db6fc2fb84b807f3f94ac734e89c1b5f")
  interface ChineseTraditionalList {}

  @Wordlist(
      value = "bip39-czech.txt",
      scheme = "cid",
      className = "Czech",
      sha256 = "7e80e161c3e93d9554c2efb78d4e3cebf8fc727e9c52e03b83b94406bdcc95fc")
  interface CzechList {}

  @Wordlist(
      value = "bip39-french.txt",
      scheme = "cid",
      className = "French",
      sha256 = "ebc3959ab7801a1df6bac4fa7d970652f1df76b683cd2f4003c941c63d517e59")
  interface FrenchList {}

  @Wordlist(
      value = "bip39-italian.txt",
      scheme = "cid",
      className = "Italian",
      sha256 = "d392c49fdb700a24cd1fceb237c1f65dcc128f6b34a8aacb58b59384b5c648c2")
  interface ItalianList {}

  @Wordlist(
      value = "bip39-japanese.txt",
      scheme = "cid",
      className = "Japanese",
      sha256 = "2eed0aef492291e061633d7ad8117f1a2b03eb80a29d0e4e3117ac2528d05ffd")
  interface JapaneseList {}

  @Wordlist(
      value = "bip39-korean.txt",
      scheme = "cid",
      className = "Korean",
      sha256 = "9e95f86c167de88f450f0aaf89e87f6624a57f973c67b516e338e8e8b8897f60")
  interface KoreanList {}

  @Wordlist(
      value = "bip39-portuguese.txt",
      scheme = "cid",
      className = "Portuguese",
      sha256 = "2685e9c194c82ae67e10ba59d9ea5345a23dc093e92276fc5361f6667d79cd3f")
  interface PortugueseList {}

  @Wordlist(
      value = "bip39-spanish.txt",
      scheme = "cid",
      className = "Spanish",
      sha256 = "46846a5a0139d1e3cb77293e521c2865f7bcdb82c44e8d0a06a2cd0ecba48c0b")
  interface SpanishList {}

  @Wordlist(
      value = "bytewords.txt",
      scheme = "bytewords",
      className = "Bytewords",
      sha256 = "59a1ed91db2432f6a50fa5cd013d8c634cfca77fa9367ebf5791279690f48a3e")
  interface BytewordsList {}

  @Wordlist(
      value = "rfc2289.txt",
      scheme = "sixword",
      className = "Rfc2289",
      sha256 = "8305c66c4dee7f2d923b7ea1cab11b7b6fa832f6a99b8b3f74fdb7fb5c8fe980")
  interface Rfc2289List {}

  @Wordlist(
      value = "pgp-even.txt",
      className = "PgpEven",
      sha256 = "37a65f88512467edd12a1ab3eeb5f4328230e86711a8efde6333361ce10f4fcf")
  interface PgpEvenList {}

  @Wordlist(
      value = "pgp-odd.txt",
      className = "PgpOdd",
      sha256 = "c2f23c2233d4d7291107e8f796c374d0cb1fb30c1391bcb4f6480243de8ebf5a")
  interface PgpOddList {}

  @Wordlist(
      value = "eff-large.txt",
      className = "EffLarge",
      sha256 = "6d557f0693958fb5e650b68b5bee585eb82cf4da32965505c789e924743bc522")
  interface EffLargeList {}

  @Wordlist(
      value = "niceware.txt",
      scheme = "niceware",
      className = "Niceware",
      sha256 = "c2bf4e5b768581bc101620e9ec735e1b91b9b3e33d10535c5fbcada87b1e7e1e")
  interface NicewareList {}

  @Wordlist(
      value = "cat.txt",
      scheme = "cat-text",
      className = "Cat",
      sha256 = "f5128d89a9e8398d0b576f8f9d9fac23abeb2d45197eb0c8e7cd752d28499fc0")
  interface CatList {}

  @Wordlist(
      value = "pgp.txt",
      scheme = "pgp",
      className = "Pgp",
      sha256 = "7e5237abee2c4ed4374b29a853b0ac3ac108a0ea11e8c7f50f6dc667402a49b6")
  interface PgpList {}

  @Wordlist(
      value = "bytewords-minimal.txt",
      className = "BytewordsMinimal",
      sha256 = "4aa5c65f6afb3d589f6f9a4383f35c826750ba42b649b3e4823ca0e619af98b1")
  interface BytewordsMinimalList {}
}
