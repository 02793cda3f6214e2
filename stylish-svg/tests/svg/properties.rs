//! What holds for any text, title and link.

use fastrand::Rng;
use roxmltree::Document;
use stylish::io::Write;
use stylish::{Color, Effects, Style, Underline};

use crate::picture::{CELL_WIDTH, each, finish, image, number, rows, size, text_of};

const HOSTILE: [&str; 36] = [
    "a",
    "word",
    " ",
    "  ",
    "\n",
    "\r",
    "\r\n",
    "\t",
    "<",
    ">",
    "&",
    "\"",
    "'",
    "]]>",
    "<!--",
    "</text>",
    "<script>",
    "&#0;",
    "\0",
    "\x1b",
    "\x0c",
    "\u{85}",
    "\u{2028}",
    "\u{202e}",
    "\u{fffe}",
    "\u{ffff}",
    "\u{10ffff}",
    "日",
    "é",
    "\u{301}",
    "\u{200d}",
    "👩",
    "🇯",
    "─",
    "█",
    "▚",
];
const INVALID: [&[u8]; 4] = [b"\xff", b"\xe2\x9c", b"\x93", b"\xed\xa0\x80"];

fn hostile(rng: &mut Rng) -> String {
    (0..rng.usize(..8)).map(|_| rng.choice(HOSTILE).unwrap()).collect()
}

fn style(rng: &mut Rng) -> Style {
    let mut color = || {
        let colors = [Color::Default, Color::Red, Color::Indexed(rng.u8(..)), Color::Rgb(0, 1, 2)];
        rng.choice(colors).unwrap()
    };
    let style = Style::new().fg(color()).bg(color()).underline_color(color());
    let effects = [Effects::REVERSE, Effects::HIDDEN, Effects::BLINK, Effects::SUBSCRIPT];
    let shapes = [Underline::None, Underline::Double, Underline::Curly];
    style.effects(rng.choice(effects).unwrap()).underline_shape(rng.choice(shapes).unwrap())
}

/// The image for `seed`, whose text is written in pieces of at most `chunk` bytes.
fn draw(seed: u64, chunk: usize) -> String {
    let rng = &mut Rng::with_seed(seed);
    let mut image = image().title(hostile(rng));
    image = if rng.bool() { image.window() } else { image };
    image = if rng.bool() { image.columns(rng.u16(..30)) } else { image };
    for _ in 0..rng.usize(..8) {
        let url = rng.choice(["https://", "", "javascript:"]).unwrap().to_owned() + &hostile(rng);
        image.set_link(Some(&url)).unwrap();
        let (before, invalid) = (hostile(rng), rng.choice(INVALID).unwrap());
        let (text, style) =
            ([before.as_bytes(), invalid, hostile(rng).as_bytes()].concat(), style(rng));
        text.chunks(chunk).for_each(|piece| image.write_all(piece, style).unwrap());
    }
    finish(image)
}

#[test]
fn every_image_is_well_formed_and_harmless() {
    const ELEMENTS: &str = "svg title style rect circle path g text tspan a";
    for seed in 0..400 {
        let svg = draw(seed, usize::MAX);
        let document = Document::parse(&svg).unwrap_or_else(|error| panic!("{seed}: {error}"));
        let sheet =
            text_of(document.descendants().find(|node| node.has_tag_name("style")).unwrap());
        for node in document.descendants().filter(|node| node.is_element()) {
            assert!(ELEMENTS.split(' ').any(|name| node.has_tag_name(name)), "{seed}: {node:?}");
            assert!(node.attribute("href").is_none_or(|url| url.starts_with("https://")), "{seed}");
            for class in node.attribute("class").unwrap_or_default().split_whitespace() {
                assert!(sheet.contains(&format!(".{class}{{")), "{seed}: {class}");
            }
        }

        let lines = each(&svg, "text", |row| svg[..row.range().end].lines().count());
        assert!(lines.windows(2).all(|pair| pair[0] + 1 == pair[1]), "{seed}");
        let starts = each(&svg, "tspan", |piece| number(piece, "x"));
        assert!(starts.iter().all(|x| x % CELL_WIDTH == 0 && *x < size(&svg).0), "{seed}");
    }
}

#[test]
fn how_text_is_cut_into_writes_makes_no_difference() {
    for seed in 0..300 {
        assert_eq!(draw(seed, 1 + seed as usize % 3), draw(seed, usize::MAX), "{seed}");
    }
}

#[test]
fn the_text_is_that_of_html() {
    for seed in 0..500 {
        let rng = &mut Rng::with_seed(seed);
        let text = (hostile(rng) + &hostile(rng)).replace(['\t', '\u{2028}'], "") + ".";
        let html = format!("<pre>{}</pre>", stylish::html::format!("{text}"));
        let mut image = image();
        stylish::write!(image, "{text}").unwrap();
        let expected = text_of(Document::parse(&html).unwrap().root());
        let expected = expected.split('\n').map(|line| if line.is_empty() { " " } else { line });
        assert_eq!(rows(&finish(image)), expected.collect::<Vec<_>>(), "{seed}");
    }
}
