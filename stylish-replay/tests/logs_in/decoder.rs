//! What the decoder and the replay read alike, and the decoder's own layout.

use fastrand::Rng;
use stylish::ansi::style_from_sgr;
use stylish::io::Write;
use stylish::{Color, Effects, Intensity, Style, Underline};

use crate::recording::{Recording, check, check_both, decode};

#[track_caller]
fn assert_style(sequence: &str, expected: &str) {
    let recording = decode(format!("\x1b[{sequence}mx"));
    let expected = if expected.is_empty() { Style::new() } else { expected.parse().unwrap() };
    assert_eq!((recording.text(), recording.runs[0].style), ("x".into(), expected), "{sequence}");
}

#[test]
fn sgr_codes() {
    assert_style("01;31", "bold,fg=red");
    assert_style("97;104", "fg=bright_white,bg=bright_blue");
    assert_style("3;5;6;7;8;9;53", "italic,blink,rapid_blink,reverse,hidden,strike,overline");
    assert_style("1;2;3;4;5;6;7;8;9;53;73;22;23;24;25;27;28;29;55;75", "");
    assert_style("31;41;58:5:1;39;49;59", "");
    assert_style("73;74", "subscript");
    assert_style("1;21", "bold,underline=double");
    assert_style("4:3", "underline=curly");
    assert_style("4;3", "underline,italic");
    assert_style("4;4:0", "");
    assert_style("4;4:9", "underline");
    assert_style("1;", "");
    assert_style(";1", "bold");
    assert_style("1;777;10;20", "bold");
}

#[test]
fn extended_colours() {
    for form in ["38;2;9;8;7", "38:2:9:8:7", "38:2::9:8:7", "38:2:1:9:8:7:0:0", "38;2:9:8:7"] {
        assert_style(&format!("{form};1"), "fg=#090807,bold");
    }
    for form in ["48;5;208", "48:5:208", "48;5:208"] {
        assert_style(&format!("{form};3"), "bg=208,italic");
    }
    assert_style("58;2;;;255", "ul=#0000ff");
    assert_style("38;5", "");
    assert_style("38;2;1;2", "");
    assert_style("38:5;1", "bold");
    assert_style("31;38;5;256;1", "fg=red,bold");
}

#[test]
fn style_from_numbers() {
    assert_eq!(style_from_sgr(&[]), Style::new());
    assert_eq!(style_from_sgr(&[1, 2]).intensity, Intensity::BoldFaint);
    assert_eq!(style_from_sgr(&[1, 0, 38, 2, 1, 2, 3]), Style::new().fg(Color::Rgb(1, 2, 3)));
}

#[test]
fn other_sequences_show_nothing() {
    check_both(&[
        ("a\x1b(B\x1b[?25l\x1b[>4;2m\x1b[?4m\x1b[2 q\x1b[!p\x1b=\x1b#8\x07\0\x7fb", "ab"),
        ("a\x1b]0;title\x07b\x1b]2;tïtle\x1b\\c\x1bktitle\x1b\\d", "abcd"),
        ("a\x1bP+q\x07544e\x1b\\b\x1b_Gf=1;AAAA\x1b\\c\x1b^x\x1b\\\x1bXx\x1b\\d", "abcd"),
        ("a\u{9b}1mb\u{9d}0;title\u{9c}\u{81}©", "a{bold|b©}"),
    ]);
}

#[test]
fn broken_sequences_spare_what_follows() {
    check_both(&[
        ("a\x1b]0;never ends\nb\n", "a\nb\n"),
        ("a\x1bPnever ends\r\nb", "a\nb"),
        ("a\x1b]8;;http://x\x1b[1mb", "a{bold|b}"),
        ("â€\u{9d} ð\u{9f}\u{98}\u{90} b", "â€ ð b"),
        ("a\x1b[3\nb", "a\nb"),
        ("a\x1b[3\x18b\x1b\x1b[3é", "abé"),
        ("a\x1b[", "a"),
    ]);
}

#[test]
fn line_drawing() {
    check_both(&[
        ("\x1b(0lqk A\x1b(Bq", "┌─┐ Aq"),
        ("\x1b)0q\x0eq\x0fq", "q─q"),
        ("\x1b(0q\x1b[3b\x1b(B|", "────|"),
    ]);
}

#[test]
fn links() {
    check_both(&[
        ("\x1b]8;;u:1\x1b\\see \x1b[0mthis\x1b]8;;\x07.", "<u:1|see this>."),
        ("\x1b]8;id=1:k=v;u:a;b\x07x\x1b]8;;u:2\x07y", "<u:a;b|x><u:2|y>"),
        ("\x1b]8;;u:1\x07a\x1b]8;; JavaScript:alert(1)\x07b\x1b]8;;data:,x\x07c", "<u:1|a>bc"),
        ("\x1b]8;no url\x07a", "a"),
    ]);
}

#[test]
fn decoder_keeps_every_frame() {
    check(
        decode,
        &[
            ("10%\r20%\r\x1b[Kdone\r\r\n", "10%\n20%\ndone\n"),
            ("\r\x1b[2Ka\r\x1b[2K\rb\x1b[1Gc\x1b[Ad", "a\nb\nc\nd"),
            ("a\r\rb\r", "a\n\nb\n"),
            ("a\tb\x1b[K c", "a\tb c"),
        ],
    );
}

#[test]
fn invalid_utf8_is_replaced_as_std_does() {
    let mut rng = Rng::with_seed(1);
    let alphabet = [b'a', 0xa0, 0xbf, 0xc0, 0xc3, 0xe0, 0xe2, 0xed, 0xf0, 0xf4, 0xff];
    for _ in 0..2000 {
        let bytes: Vec<u8> = (0..rng.usize(..9)).map(|_| rng.choice(alphabet).unwrap()).collect();
        assert_eq!(decode(&bytes).text(), String::from_utf8_lossy(&bytes), "{bytes:x?}");
    }
}

fn random_color(rng: &mut Rng) -> Color {
    match rng.u8(..4) {
        0 => Color::Default,
        1 => rng.choice(Color::NAMED).unwrap(),
        2 => Color::Indexed(rng.u8(..)),
        _ => Color::Rgb(rng.u8(..), rng.u8(..), rng.u8(..)),
    }
}

fn random_style(rng: &mut Rng) -> Style {
    use {Effects as E, Underline as U};
    let shapes = [U::None, U::Single, U::Double, U::Curly, U::Dotted, U::Dashed];
    let effects = [E::ITALIC, E::BLINK, E::RAPID_BLINK, E::REVERSE, E::HIDDEN, E::STRIKE];
    let effects = effects.into_iter().chain([E::OVERLINE, E::SUPERSCRIPT, E::SUBSCRIPT]);
    // An underline has no named colours of its own in ANSI.
    let underline = random_color(rng);
    Style::new()
        .fg(random_color(rng))
        .bg(random_color(rng))
        .underline_color(underline.index().map_or(underline, Color::Indexed))
        .intensity(Intensity::new(rng.bool(), rng.bool()))
        .underline_shape(rng.choice(shapes).unwrap())
        .effects(effects.filter(|_| rng.u8(..4) == 0).collect())
}

#[test]
fn decoding_undoes_encoding() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let (mut ansi, mut expected) = (stylish::io::ansi(Vec::new()), Recording::default());
        for _ in 0..rng.usize(..12) {
            let text = rng.choice(["a", " [0m", "名\t前", "two\nlines", "e\u{301}"]).unwrap();
            let link = rng.choice([None, None, Some("https://a.example/;x"), Some("file:///b")]);
            let mut style = if rng.u8(..5) == 0 { Style::new() } else { random_style(&mut rng) };
            if text.contains('\n') {
                style.background = Color::Default;
            }
            for writer in [&mut ansi as &mut dyn Write, &mut expected] {
                writer.set_link(link.unwrap()).unwrap();
                writer.write_all(text.as_bytes(), style).unwrap();
            }
        }
        assert_eq!(decode(ansi.finish().unwrap()).runs, expected.runs);
    }
}
