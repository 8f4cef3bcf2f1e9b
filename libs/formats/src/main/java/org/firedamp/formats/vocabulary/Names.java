package org.firedamp.formats.vocabulary;

import java.text.Normalizer;
import java.util.Locale;

/** Compares headers and units whatever their case, accents, spacing and punctuation. */
public final class Names {
    private Names() {}

    /** Only the letters and digits, in lower case and without accents: "Stężenie CH₄ [%]" is "stezeniech4percent". */
    public static String key(String name) {
        String plain = Normalizer.normalize(name.replace('º', '°'), Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            switch (c) {
                case 'ł' -> key.append('l');
                case 'μ' -> key.append('u');
                case 'δ' -> key.append('d');
                case '%' -> key.append("percent");
                case '‰' -> key.append("permil");
                case '°' -> key.append("deg");
                default -> {
                    if (Character.isLetterOrDigit(c)) {
                        key.append(c);
                    }
                }
            }
        }
        return key.toString();
    }
}
