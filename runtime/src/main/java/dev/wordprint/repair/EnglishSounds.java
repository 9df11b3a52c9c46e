package dev.wordprint.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How an English word may sound, by rules of spelling. It need not be right, only alike for words
 * that are, so a doubtful letter gives several readings.
 *
 * <p>Each sound is one character. Consonants are themselves, with {@code T} and {@code D} for the
 * two th, {@code S} for sh, {@code C} for ch, {@code J} for j and {@code N} for ng. The vowels of
 * bat, bet, bit, lot and but are {@code aeiou}; those of bait, beat, bite, boat and boot {@code
 * AEIOU}; those of out, boy, law, bird and book {@code WYQRH}; and the weak one of about is
 * {@code @}.
 */
final class EnglishSounds {
  static final String VOWELS = "aeiouAEIOUWYQRH@";

  private static final int MAX_READINGS = 8;

  /**
   * {@code before[letters]after=sounds/other sounds}, and the first that fits counts. Around the
   * letters, # is an end of the word or an apostrophe, V a vowel, C a consonant, K one but r, F one
   * of e, i and y, L one before which a long u starts with a y, + a vowel anywhere on that side, !
   * none there, and $ an ending that lengthens the vowel before.
   */
  private static final String RULES =
      """
      [augh]=Q/af [au]nt=a/Q [au]=Q [aw]V=@w/Q [aw]e#=Q [aw]=Q [air]=er [aigh]=A [ai]d#=A/e +[ai]n#=A/@ [ais]l=I
      [ai]=A #![aye]#=I [ayer]=er/AR [ay]=A [ae]=E/A w[are]#=er [ar]$=er w[ar]C=Qr w[ar]#=Qr qu[ar]C=Qr
      +C[ar]#=R/or +C[ar]d#=R/or [arr]=er/@r [ar]V=er/@r [ar]=or [al]k=Q [al]m#=o [al]f=a #C[all]ed#=Ql +C[all]V=@l
      [all]#=Ql [all]C=Ql [all]V=al/Ql [al]t=Ql [al]d=Ql [al]s=Ql [a]nge=A/@ [a]ste#=A +C[a]ble#=@/A [a]the#=A +C[a]ge#=i/A [a]tion=A
      [a]K$=A/a [a]Kle#=A [a]que#=A/a w[a]K=o/a qu[a]K=o/a [ah]=o [a]#=@ #[a]KV=@/a/A [a]KV=a/A +C[a]=@/a [a]=a
      m[b]#= m[b]s#= m[b]ed#= m[b]ing#=/b [b]t#= [b]t=b/ [bb]=b [b]=b
      [ck]=k [cc]F=ks [cc]=k [cqu]=kw [ch]r=k [ch]l=k s[ch]=k [ch]=C/k [ci]V=S [ce]an=S [c]F=s [c]=k
      [dg]=J [dj]=J [dd]=d [d]=d
      [eigh]=A/I +C[ea]#=E@ [eau]=O/yU #[eye]=I [ear]l=R [ear]n=R [ear]th=R [ear]ch=R [ear]d=R/Er [ear]t=or [ear]s=Er/er/R
      w[ear]=er b[ear]=er [ear]=Er/er [eer]=Er [eir]=er/Er +C[ere]#=Er/R [ere]#=er/Er/R [ee]=E [ea]d=e/E [ea]th=e/E br[ea]k=A [ea]k=E/A
      [ea]t=E/e/A [ea]l=E/e [ea]=E/e c[ei]=E [ei]=A/E/I +C[ey]#=E/A [ey]=A/E f[ew]=yU [ew]a=Ew [ew]=U/O [eu]=U
      !C[e]#=E +[e]#= +t[ed]#=@d +d[ed]#=@d +p[ed]#=t +k[ed]#=t +f[ed]#=t +ss[ed]#=t Vs[ed]#=d/t +s[ed]#=t/d +c[ed]#=t +x[ed]#=t
      +h[ed]#=t/d +[ed]#=d +s[es]#=@z +z[es]#=@z +c[es]#=@z +g[es]#=@z +x[es]#=@z +h[es]#=@z +[e]s#=
      +C[er]ed#=R +C[er]ing#=R +C[er]y#=R [err]=er/R [er]V=er/R [er]=R [e]K$=E/e [e]o=E #[e]x=i/e #C[e]KV=e/i/E [e]KV=e/E +C[e]=@/e [e]=e
      [ff]=f [f]=f
      #[gh]=g [gh]= #[g]n= [g]n#= [g]ns#= [g]ned#= [g]m#= [gue]#=g [gues]#=gz [gued]#=gd [guy]=gI [gu]V=g [gg]=g/J
      [g]e#=J [g]et=g/J [g]i=g/J [g]F=J/g [g]=g
      #[h]eir= #[h]our= #[h]onor= #[h]onest= V[h]#= V[h]C= [h]=h
      [igh]=I [ig]n#=I [ig]ns#=I [ig]ned#=I [ier]#=Er/IR [ier]C=Er/IR !C[ie]#=I !C[ie]d#=I !C[ie]s#=I f[ie]d#=I pl[ie]d#=I f[ie]s#=I pl[ie]s#=I [iew]=yU [ie]nt=I@/E@ [ie]t=I@ [ie]nd=e/E
      [ie]=E [ire]=IR [ir]$=IR [irr]=ir [ir]V=ir/Ir [ir]=R [i]ld=I [i]nd=I/i [i]mb#=I/i [i]que=E [is]le=I +C[i]K$=I/i/E [i]K$=I/i
      [i]Kle#=I [i]the#=I [i]#=E/I [i]V=E/I [i]KV=i/I [i]=i
      [j]=J
      #[k]n= [kk]=k [k]=k
      +C[le]#=@l +C[le]s#=@l +C[led]#=@ld [ll]=l [l]=l
      [mn]#=m [mn]s#=m [mm]=m [m]=m
      [n]ch=n [ngue]#=N [ng]e#=nJ [ng]ed#=nJ/N [ng]F=N/nJ/Ng [ng]V=Ng [ng]l=Ng [ng]r=Ng [ng]=N [n]k=N [n]x=N [n]cC=N [nn]=n [n]=n
      #[one]=wun #[on]ce=wun [ough]t=Q [ough]=O/uf/U/W/Qf [oul]d=H/Ol [our]=Qr/WR/R +C[ou]s#=@ [ou]nd=W [ou]nt=W/u [ou]l=O/W [ou]=W/U/u
      [ower]=WR/OR [ow]n=W/O [ow]d=W [ow]l=W/O #n[ow]#=W #h[ow]#=W [ow]=O/W [oar]=Qr [oa]=O/Q [oor]=Qr [oo]k=H l[oo]d=u [oo]d=H/U [oo]=U/H [oi]ng=Oi [oi]=Y [oy]=Y [oe]=O/U w[or]K=R/Qr
      +C[or]#=R/Qr +C[or]s#=R/Qr [orr]=or/Qr [or]=Qr/R [ol]k=O [o]ld=O [o]llV=o/O [o]ll=O/o [o]lt=O [o]st=O/Q [o]ther=u/o [o]th=O/Q/u [o]mb=o/O/U
      r[o]v$=U/O m[o]v=U l[o]v=u c[o]ver=u [o]tion=O [o]Kle#=O [o]K$=O/u/U [o]#=O/U [oh]=O [o]V=O #[o]KV=O/o [o]KV=o/O/u +C[o]=@/o [o]n=o/u [o]=o
      [ph]=f #[p]s= #[p]n= [pp]=p [p]=p
      [que]#=k [que]ue=ky [qu]=kw/k [q]=k
      #[rh]=r +C[re]#=R [rr]=r [r]=r
      [sch]=sk/S [sh]=S [ssion]=S@n [sion]=S@n [s]ual=S [s]ure=S [s]ugar=S [sc]F=s [ss]=s [st]le=s [st]en=s/st #[sw]or=s/sw n[sw]er=s
      t#[s]#=s #[s]#=z #[s]=s p[s]#=s t[s]#=s k[s]#=s f[s]#=s pe[s]#=s te[s]#=s ke[s]#=s u[s]#=s [s]#=z/s V[s]V=z/s [s]m=z [s]=s
      [tch]=C #[tw]o#=t [the]#=D V[th]er=D [th]V=T/D [th]=T [tion]=S@n +[ti]V=S +[ture]#=CR [t]ure=C [t]ual=C [tt]=t [t]=t
      [ure]=Hr/R [urr]=R [ur]=R [ue]=U/yU [uy]=I b[ui]l=i [ui]=U/wE #[u]s$=yU #[u]ni=yU/u #[u]KV=u/yU L[u]K$=yU L[u]KV=yU/u/@ [u]K$=U [u]ll=u/H [u]sh=u/H [u]t#=u/H [u]#=U/yU [u]V=U/yU
      [u]KV=U/u [u]Kle#=U [u]th=U +C[u]=@/u [u]=u
      [v]=v
      #[w]r= #[wh]o=h/w [wh]=w [w]=w
      #[x]=z [xc]F=ks [x]=ks/gz
      #[y]V=y [ye]#=I [ye]C=I !C[y]#=I if[y]#=I pl[y]#=E/I +[y]#=E/I [yr]$=IR [y]K$=I [y]V=I/y [y]KV=I/i [y]=i
      [zz]=z [z]=z
      """;

  /** The commonest words that break the rules, and what follows an apostrophe. */
  private static final String EXCEPTIONS =
      """
      a=@/A any=enE are=or/R as=az because=bikuz been=bin come=kum do=dU does=duz don=dOn/don done=dun friend=frend
      from=frum give=giv gone=gon good=gHd great=grAt has=haz have=hav here=hEr his=hiz i=I into=intU is=iz live=liv/lIv
      many=menE none=nun of=uv on=on only=OnlE our=WR/or people=pEp@l put=pHt re=r said=sed says=sez some=sum than=Dan
      that=Dat the=D@ their=Der them=Dem then=Den there=Der these=DEz they=DA this=Dis those=DOz though=DO through=TrU
      to=tU/t@ us=us ve=v was=wuz were=wR what=wut who=hU won=wun/wOn you=yU your=yQr
      """;

  private static final Pattern RULE = Pattern.compile("(.*)\\[(.+)](.*)=(.*)");
  private static final List<String> LENGTHENING =
      List.of("e", "es", "ed", "er", "ers", "ing", "ely", "y");

  private record Rule(String before, String letters, String after, List<String> sounds) {}

  private static final Map<Character, List<Rule>> BY_LETTER = rules();

  /**
   * One way to say a word.
   *
   * @param doubts how many of its letters take a less usual sound
   */
  record Reading(String sounds, int doubts) {}

  private EnglishSounds() {}

  /** Returns the readings of words in lower case that are said as one, the most usual first. */
  static List<Reading> of(List<String> words) {
    List<Reading> readings = List.of(new Reading("", 0));
    for (String word : words) {
      for (int at = 0; at < word.length(); ) {
        Rule rule = ruleAt(word, at);
        at += rule == null ? 1 : rule.letters().length();
        if (rule != null) {
          readings = extended(readings, rule.sounds());
        }
      }
    }
    return readings;
  }

  private static List<Reading> extended(List<Reading> readings, List<String> sounds) {
    List<Reading> longer = new ArrayList<>();
    for (int i = 0; i < sounds.size(); i++) {
      for (Reading reading : readings) {
        longer.add(
            new Reading(reading.sounds() + sounds.get(i), reading.doubts() + Math.min(i, 1)));
      }
    }
    longer.sort(Comparator.comparingInt(Reading::doubts));
    return longer.subList(0, Math.min(longer.size(), MAX_READINGS));
  }

  private static @Nullable Rule ruleAt(String word, int at) {
    for (Rule rule : BY_LETTER.getOrDefault(word.charAt(at), List.of())) {
      if (word.startsWith(rule.letters(), at)
          && fits(rule.before(), word, at - 1, -1)
          && fits(rule.after(), word, at + rule.letters().length(), 1)) {
        return rule;
      }
    }
    return null;
  }

  /** Reads a context away from the letters, to the left or to the right. */
  private static boolean fits(String context, String word, int start, int step) {
    int at = start;
    for (int i = 0; i < context.length(); i++) {
      char wanted = context.charAt(step < 0 ? context.length() - 1 - i : i);
      if (wanted == '+' || wanted == '!') {
        return hasVowel(word, at, step) == (wanted == '+');
      }
      if (wanted == '$') {
        return at <= word.length() && LENGTHENING.contains(word.substring(at));
      }
      if (!is(
          wanted,
          at < 0 || at >= word.length() || word.charAt(at) == '\'' ? '#' : word.charAt(at))) {
        return false;
      }
      at += step;
    }
    return true;
  }

  private static boolean is(char wanted, char c) {
    return switch (wanted) {
      case 'V' -> isVowel(c);
      case 'C' -> c != '#' && !isVowel(c);
      case 'K' -> c != '#' && !isVowel(c) && "rwx".indexOf(c) < 0;
      case 'F' -> "eiy".indexOf(c) >= 0;
      case 'L' -> "bcfhmpv".indexOf(c) >= 0;
      default -> c == wanted;
    };
  }

  private static boolean hasVowel(String word, int start, int step) {
    for (int at = start; at >= 0 && at < word.length(); at += step) {
      if (isVowel(word.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  static boolean isVowel(char letter) {
    return "aeiouy".indexOf(letter) >= 0;
  }

  private static Map<Character, List<Rule>> rules() {
    Map<Character, List<Rule>> rules = new HashMap<>();
    List<String> texts = new ArrayList<>();
    for (String exception : EXCEPTIONS.strip().split("\\s+", -1)) {
      texts.add("#[" + exception.replace("=", "]#="));
    }
    texts.addAll(List.of(RULES.strip().split("\\s+", -1)));
    for (String text : texts) {
      Matcher parts = RULE.matcher(text);
      if (!parts.matches()) {
        throw new IllegalStateException(text + " is no rule");
      }
      Rule rule =
          new Rule(
              parts.group(1),
              parts.group(2),
              parts.group(3),
              List.of(parts.group(4).split("/", -1)));
      rules.computeIfAbsent(rule.letters().charAt(0), letter -> new ArrayList<>()).add(rule);
    }
    return rules;
  }
}
