//! What text, styles and options become.

use stylish::io::Write;
use stylish::svg::{Image, Palette, Theme};
use stylish::{Color, Style, Stylize};

use crate::picture::{each, finish, image, number, pieces, replayed, rows, size, text_of};

fn drawn(mut image: Image<Vec<u8>>, text: impl AsRef<[u8]>) -> String {
    image.write_all(text.as_ref(), Style::new()).unwrap();
    finish(image)
}

#[test]
fn every_attribute() {
    let log = "\x1b[1mbold\x1b[m \x1b[2mfaint\x1b[m \x1b[3mitalic\x1b[m \x1b[7mreverse\x1b[m\n\
        \x1b[31;44mnamed\x1b[m \x1b[38;5;208mindexed\x1b[m \x1b[38;2;1;99;3mexact\x1b[m\n\
        \x1b[4ma\x1b[4:2mb\x1b[4:3;58:5:1mc\x1b[4:4md\x1b[4:5me\x1b[m\n\
        \x1b[9mstrike\x1b[m \x1b[53mover\x1b[m \x1b[8;4;5mhidden\x1b[m\n\
        \x1b[5mslow\x1b[m \x1b[6mrapid\x1b[m x\x1b[73m2\x1b[74mi\x1b[my\n\
        \x1b]8;;https://example.com/?a&b\x1b\\a \x1b[1mlink\x1b[m\x1b]8;;\x1b\\\n";
    insta::assert_snapshot!(replayed(image().window().title("attributes"), log));
}

#[test]
fn whatever_a_font_may_measure_otherwise_has_a_place_of_its_own() {
    let svg = drawn(image(), "a b  c日本 café e\u{301}! ──┼ 👩‍💻|🇯🇵1️⃣ привет");
    assert_eq!(
        pieces(&svg).join(" "),
        "0:a b 5:c 6:日 8:本 11:café 16:e\u{301} 17:! 19:── 21:┼ 23:👩‍💻 25:| 26:🇯🇵 28:1️⃣ 31:привет"
    );
}

#[test]
fn columns_are_those_of_the_replay() {
    for text in ["日本語", "👩👍", "ﾎｳｼﾞﾁｬ", "e\u{301}\u{200b}", "a\tb", "\u{ad}한ᄒ\u{1161}"]
    {
        let svg = replayed(image(), format!("{text}\x1b[21G\x1b[1mX"));
        assert_eq!(pieces(&svg).last().unwrap(), "20:X", "{text}");
    }
}

#[test]
fn an_emoji_sequence_takes_two_columns_however_it_is_written() {
    for emoji in ["👩‍💻", "👍🏽", "❤️", "1️⃣", "👨‍👩‍👧‍👦", "🏳️‍🌈"]
    {
        let text = format!("a{emoji}{emoji}|");
        let whole = drawn(image(), &text);
        assert_eq!(pieces(&whole).join(" "), format!("0:a 1:{emoji} 3:{emoji} 5:|"));
        let mut split = image();
        text.chars().for_each(|c| stylish::write!(split, "{c}").unwrap());
        assert_eq!(finish(split), whole);
    }
}

#[test]
fn real_logs_show_what_a_terminal_shows() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../stylish-cli/tests/logs");
    for name in ["bat-truecolor", "cargo-build", "gcc-diagnostics", "rich-progress", "tqdm"] {
        let read = |extension| std::fs::read(format!("{folder}/{name}.{extension}")).unwrap();
        let rows = rows(&replayed(image(), read("log")));
        let shown: Vec<_> = rows.iter().map(|row| row.trim_end()).collect();
        let expected = String::from_utf8(read("txt")).unwrap();
        assert_eq!(shown.join("\n").trim_end(), expected.trim_end(), "{name}");
    }
}

#[test]
fn controls_and_what_xml_forbids_are_shown() {
    let text = "<a>&\"]]>\0\x1b\x7f\r\u{9b}\u{202e}\u{2028}\u{fffe}|\r\nb\r";
    let svg = drawn(image(), [text.as_bytes(), b"\xff\xe2\x9c"].concat());
    let first = r#"<a>&"]]>␀␛␡␍\u{9b}\u{202e}\u{2028}\u{fffe}|"#;
    assert_eq!(rows(&svg), [first, "b␍\u{fffd}\u{fffd}"]);
    assert!(pieces(&svg).contains(&r"12:\u{9b}\u{202e}\u{2028}\u{fffe}|".to_owned()));
}

#[test]
fn links_follow_the_rules_of_html() {
    let targets = |mut image: Image<Vec<u8>>| {
        for url in ["https://a/?b&c=\"\n", "file:///a", "javascript:alert(1)", "../a", "mailto:a"] {
            stylish::write!(image, "{} ", "text".link(url)).unwrap();
        }
        let svg = finish(image);
        assert_eq!(rows(&svg), ["text ".repeat(5)]);
        each(&svg, "a", |link| link.attribute("href").unwrap().to_owned())
    };
    let usual = targets(image());
    assert!(usual[0].starts_with("https://a/?b&c=") && usual[0].ends_with("%0A"), "{usual:?}");
    assert_eq!(usual[1..], ["mailto:a"]);
    assert_eq!(targets(image().allow_file_links())[1..], ["file:///a", "mailto:a"]);
}

fn rectangles(log: &str) -> Vec<[usize; 4]> {
    let svg = replayed(image(), log);
    each(&svg, "rect", |rect| ["x", "y", "width", "height"].map(|name| number(rect, name)))
}

#[test]
fn a_background_is_one_rectangle_under_all_its_runs() {
    assert_eq!(
        rectangles("\na\x1b[44mb\x1b[1;31m日 \x1b[42m \x1b[m"),
        [[9, 18, 36, 18], [45, 18, 9, 18]]
    );
}

#[test]
fn blocks_are_rectangles_and_still_text() {
    assert_eq!(rectangles("███"), [[0, 0, 27, 18]]);
    assert_eq!(rectangles("▀▄▁"), [[0, 0, 9, 9], [9, 9, 9, 9], [18, 16, 9, 2]]);
    assert_eq!(rectangles("▏▏▉"), [[0, 0, 1, 18], [9, 0, 1, 18], [18, 0, 8, 18]]);
    assert_eq!(rectangles("▞"), [[5, 0, 4, 9], [0, 9, 5, 9]]);
    assert_eq!(rectangles("\x1b[8m█\x1b[m░"), [[0; 4]; 0]);
    assert_eq!(rows(&drawn(image(), "██▌")), ["██▌"]);
}

#[test]
fn an_image_fits_what_is_visible() {
    assert_eq!(size(&drawn(image(), "")), (24 + 9, 24 + 18));
    assert_eq!(size(&drawn(image(), "日本      \n\na\n")), (24 + 4 * 9, 24 + 3 * 18));
    assert_eq!(size(&replayed(image(), "a\x1b[41m  \x1b[m  ")), (24 + 3 * 9, 24 + 18));
}

#[test]
fn a_given_width_wraps_lines() {
    let svg = drawn(image().columns(4), "abcd\nabcde\u{301}\nabc日\na\tb\nabcd\u{301}");
    assert_eq!(rows(&svg), ["abcd", "abcd", "e\u{301}", "abc", "日", "a   ", "b", "abcd\u{301}"]);
    assert_eq!(size(&drawn(image().columns(80), "a")).0, 24 + 80 * 9);
    assert_eq!(rows(&drawn(image().columns(0), "日本")), ["日", "本"]);
}

#[test]
fn a_theme_gives_the_colours() {
    let red = |theme| replayed(image().theme(theme), "\x1b[31ma");
    let own = red(Theme::fixed(Palette::LIGHT.color(Color::Red, Color::Rgb(0x80, 0, 0))));
    assert!(own.contains(".fg-red{fill:#800000}") && !own.contains("@media"), "{own}");
    assert!(red(Theme::DARK).contains(".bg{fill:#14171e}"));
}

#[test]
fn exact_colours_on_exact_ones_are_kept() {
    let fills = |log| {
        let svg = replayed(image(), log);
        let fill = |name| each(&svg, name, |node| node.attribute("fill").unwrap().to_owned());
        [fill("tspan"), fill("rect")].concat()
    };
    assert_eq!(fills("\x1b[1;38;2;0;0;1;48;2;0;0;2ma"), ["#000001", "#000002"]);
    assert_eq!(fills("\x1b[7;38;2;0;0;1;48;2;0;0;2ma"), ["#000002", "#000001"]);
}

#[test]
fn a_long_title_is_cut_in_the_bar_alone() {
    let title = "<日本>\n".repeat(9);
    let svg = drawn(image().window().title(title).columns(26), "a");
    let document = roxmltree::Document::parse(&svg).unwrap();
    let text = |name| text_of(document.descendants().find(|node| node.has_tag_name(name)).unwrap());
    assert_eq!(text("title"), "<日本>␊".repeat(9));
    assert_eq!(text("text"), "<日本>␊<日…");
}

#[test]
fn a_change_in_one_row_changes_one_line() {
    let svg = |word| replayed(image(), format!("\x1b[32mfirst\n\x1b[{word}\n\x1b[31mlast\n"));
    let (before, after) = (svg("32mok"), svg("31mbad"));
    assert_eq!(before.lines().count(), after.lines().count());
    let changed: Vec<_> = before.lines().zip(after.lines()).filter(|(a, b)| a != b).collect();
    assert!(matches!(changed[..], [(_, line)] if line.contains(r#""fg-red">bad<"#)), "{changed:?}");
}
