package org.freeboard.study.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
    private static final String TEXT = "year,flow\n1990,12.5\n# Zürich 한강\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true"
    })
    void readsUnicodeWithNoWarning(String charset, boolean mark) {
        DecodedText decoded = TextDecoder.decode(((mark ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(charset)));
        assertThat(decoded.text()).isEqualTo(TEXT);
        assertThat(decoded.warning()).isEmpty();
        assertThat(decoded.binary()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,Débit de la rivière (m³/s)",
        "windows-1252,Müller",
        "windows-1252,20 °C",
        "windows-1252,São João",
        "windows-1250,Przepływ Wisły w Łodzi",
        "windows-1254,Kızılırmak akış",
        "windows-1251,Расход воды",
        "windows-1253,Παροχή ποταμού",
        "windows-1255,נהר הירדן",
        "windows-1256,نهر النيل",
        "x-windows-949,한강 홍수량",
        "GBK,长江洪峰流量",
        "windows-31j,利根川の流量",
        "x-windows-950,淡水河流量"
    })
    void guessesTheCodePageAndSaysSo(String charset, String name) {
        String text = "site,flow\n" + name + ",12\n";
        DecodedText decoded = TextDecoder.decode(text.getBytes(Charset.forName(charset)));
        assertThat(decoded.text()).isEqualTo(text);
        assertThat(decoded.warning()).hasValueSatisfying(w -> assertThat(w).contains(charset, "UTF-8"));
    }

    @Test
    void unifiesLineEndsAndAccents() {
        assertThat(TextDecoder.decode("a\r\nb\rc\nd\r\r\ne\u0301\u001A".getBytes(UTF_8))
                        .text())
                .isEqualTo("a\nb\nc\nd\né");
    }

    @Test
    void keepsUtf8ThatHasOneStrayByte() {
        byte[] bytes = "? Zürich 한강".getBytes(UTF_8);
        bytes[0] = (byte) 0xEB;
        assertThat(TextDecoder.decode(bytes).text()).endsWith(" Zürich 한강");
        assertThat(TextDecoder.decode(bytes).warning()).isPresent();
    }

    @Test
    void knowsABinaryFile() {
        assertThat(TextDecoder.decode(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 2, 'I', 'H'})
                        .binary())
                .isTrue();
    }
}
