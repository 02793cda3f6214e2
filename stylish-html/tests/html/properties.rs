//! Generated input, judged by html5ever.

use fastrand::Rng;
use stylish::html::{Page, Styling, Theme};
use stylish::{Color, Effects, Intensity, Style, Underline, Write, io};

use crate::oracle::{self, SEPARATOR, content_of, parse};

const PIECES: &[&[u8]] = &[
    b"plain words that fill most of a block",
    b"a",
    b"\n",
    b"\r",
    b"\nerror: ",
    b" https://x/",
    b"\t",
    b"<script>",
    b"\"'&",
    b"\x1b\0\x7f",
    "é\u{85}".as_bytes(),
    "━━在庫🦀".as_bytes(),
    "\u{202e}\u{ffff}".as_bytes(),
    b"\xe2\x94",
    b"\x81",
    b"\xf0\x9f",
    b"\xed\xa0\x80\xc0\xaf\xff",
];

fn text(rng: &mut Rng) -> Vec<u8> {
    let (most, kinds) = (rng.choice([2, 6, 40]).unwrap(), rng.usize(3..=PIECES.len()));
    (0..rng.usize(..=most)).flat_map(|_| PIECES[rng.usize(..kinds)]).copied().collect()
}

fn style_bytes(rng: &mut Rng) -> Vec<u8> {
    (0..rng.choice([0, 1, 2, 7]).unwrap()).map(|_| rng.u8(..SEPARATOR)).collect()
}

pub(crate) fn script(rng: &mut Rng) -> Vec<u8> {
    let mut script = Vec::new();
    for _ in 0..rng.usize(..12) {
        let call = rng.u8(..10);
        script.extend([SEPARATOR, call]);
        if call == 2 {
            script.extend(rng.choice(["https://x/", "file:///", "javascript:"]).unwrap().bytes());
        }
        script.extend(match call {
            0 => style_bytes(rng),
            8 | 9 => (0..3).map(|_| rng.u8(..SEPARATOR)).collect(),
            _ => text(rng),
        });
    }
    script
}

#[test]
fn output_holds_only_our_elements_and_the_text() {
    let mut rng = Rng::with_seed(1);
    for settings in (0..8).cycle().take(200) {
        oracle::check(&[vec![settings], script(&mut rng)].concat());
    }
}

#[test]
fn every_kind_of_character_is_kept_or_shown() {
    let edges = (1..=17).flat_map(|plane| (plane << 16) - 3..(plane << 16) + 1);
    let codes = (0..0x900).chain(0x2000..0x2100).chain(0xd7f0..0xe010).chain(0xfd00..0xfe00);
    let text: String = codes.chain(edges).filter_map(char::from_u32).collect();
    oracle::check(&[&[0, 4], text.as_bytes()].concat());
}

#[test]
fn any_byte_is_found_at_any_place_in_a_block() {
    for odd in ["<", "'", "\x7f", "\n", "é", "🦀", "\u{9b}"] {
        for len in [3, 8, 9, 31, 32, 33, 64, 70, 200] {
            for at in 0..len.min(70) {
                let text = "x".repeat(at) + odd + &"x".repeat(len - at - 1);
                let mut page = Page::new(Vec::new()).styling(Styling::Inline);
                io::Write::write_all(&mut page, text.as_bytes(), Style::new()).unwrap();
                let page = String::from_utf8(page.finish().unwrap()).unwrap();
                oracle::assert_shows(content_of(&page), &text);
                oracle::assert_shows(&stylish::html::format!("{text}"), &text);
            }
        }
    }
}

#[test]
fn a_split_makes_no_difference() {
    fn write(out: &mut dyn io::Write, text: &[u8], size: usize, style: Style) {
        text.chunks(size).for_each(|chunk| out.write_all(chunk, style).unwrap());
    }
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let (text, style) = (text(&mut rng), oracle::style_from(&style_bytes(&mut rng)));
        let outputs = |size| {
            let (mut html, mut page) = (io::html(Vec::new()), Page::new(Vec::new()));
            write(&mut html, &text, size, style);
            write(&mut page, &text, size, style);
            (html.finish().unwrap(), page.finish().unwrap())
        };
        let whole = outputs(usize::MAX);
        assert!(outputs(rng.usize(1..6)) == whole, "{text:?}");

        let mut string = stylish::html(String::new());
        string.write_str(&String::from_utf8_lossy(&text), style).unwrap();
        assert_eq!(string.finish().unwrap().as_bytes(), whole.0);
    }
}

/// Lines with entities and every length of character, and now and then one that needs a stand-in.
pub(crate) fn long_text(rng: &mut Rng) -> Vec<u8> {
    let common = ["some words", "\n", "\n", "\t", "\"'", "<&>", "é", "─━▉", "在", "🦀"];
    let kinds = rng.usize(2..=common.len());
    let piece = |_| match rng.u16(..300) {
        0 => PIECES[rng.usize(..PIECES.len())],
        _ => common[rng.usize(..kinds)].as_bytes(),
    };
    (0..6000).flat_map(piece).copied().collect()
}

/// Long text is searched a block at a time, and single bytes are not.
#[test]
fn long_text_comes_out_as_its_bytes_do() {
    let mut rng = Rng::with_seed(5);
    let dense = [b"\n".repeat(12_000), b"\"".repeat(4000)];
    for text in (0..40).map(|_| long_text(&mut rng)).chain(dense) {
        let outputs = |size| {
            let (mut html, mut page) = (io::html(Vec::new()), Page::new(Vec::new()));
            for chunk in [b"x", &text[..]].concat().chunks(size) {
                io::Write::write_all(&mut html, chunk, Style::new()).unwrap();
                io::Write::write_all(&mut page, chunk, Style::new()).unwrap();
            }
            (html.finish().unwrap(), page.finish().unwrap())
        };
        assert!(outputs(usize::MAX) == outputs(1));
    }
}

#[test]
fn tags_follow_a_change_of_settings() {
    let styles =
        || (0..600).map(|index| Style::new().italic().fg(Color::Indexed((index % 3) as u8)));
    let mut out = io::html(Vec::new());
    for styling in [Styling::Inline, Styling::Classes] {
        out = out.styling(styling);
        let mut expected = stylish::html(String::new()).styling(styling);
        for style in styles() {
            io::Write::write_all(&mut out, b"x", style).unwrap();
            expected.write_str("x", style).unwrap();
        }
        io::Write::flush(&mut out).unwrap();
        assert!(std::mem::take(out.get_mut()) == expected.finish().unwrap().as_bytes());
    }
}

/// The page caches tags, and there are more styles here than it has room for.
#[test]
fn a_style_has_the_same_tag_whatever_came_before() {
    let mut rng = Rng::with_seed(3);
    let styles: Vec<_> = (0..5000).map(|_| oracle::style_from(&style_bytes(&mut rng))).collect();
    let mut page = Page::new(Vec::new());
    for &style in &styles {
        io::Write::write_all(&mut page, b"x", style).unwrap();
    }
    let cells = parse(content_of(&String::from_utf8(page.finish().unwrap()).unwrap()));
    assert_eq!(cells.len(), styles.len());
    for ((_, tags), style) in cells.iter().zip(styles) {
        let mut alone = stylish::html(String::new()).styling(Styling::Classes).theme(Theme::AUTO);
        alone.write_str("x", style).unwrap();
        assert_eq!(tags[2..], parse(&alone.finish().unwrap())[0].1, "{style}");
    }
}

/// A line through the text has no ready-made tag, so it shows what the general code would write.
#[test]
fn ready_made_tags_equal_built_ones() {
    for styling in [Styling::Inline, Styling::Classes] {
        let html = |style| {
            let mut out = stylish::html(String::new()).styling(styling);
            out.write_str("x", style).unwrap();
            out.finish().unwrap()
        };
        for intensity in [Intensity::Normal, Intensity::Bold, Intensity::Faint] {
            let style = Style::new().intensity(intensity);
            assert_eq!(html(style), html(style.underline_color(Color::Red)));
            for (named, index) in Color::NAMED.into_iter().zip(0..) {
                assert_eq!(html(style.fg(named)), html(style.fg(Color::Indexed(index))));
                let built = html(style.fg(named).strike()).replace(" s-strike", "");
                let built = built.replace(";text-decoration:line-through", "");
                assert_eq!(html(style.fg(named)), built);
            }
        }
    }
}

#[test]
fn every_attribute_at_once_fits_in_a_tag() {
    let effects = Effects::ITALIC | Effects::BLINK | Effects::RAPID_BLINK | Effects::SUPERSCRIPT;
    let base = Style::new().effects(effects).strike().overline().intensity(Intensity::BoldFaint);
    for color in [Color::BrightMagenta, Color::Rgb(250, 250, 250), Color::Default] {
        let style = base.underline_shape(Underline::Dashed).underline_color(color).fg(color);
        for style in [style.bg(Color::BrightYellow), style.bg(color).reverse(), style.hidden()] {
            for styling in [Styling::Inline, Styling::Classes] {
                let plain = stylish::html(String::new()).styling(styling);
                for mut out in [plain.clone().theme(Theme::AUTO), plain] {
                    out.write_str("x", style).unwrap();
                    oracle::assert_shows(&out.finish().unwrap(), "x");
                }
            }
        }
    }
}
