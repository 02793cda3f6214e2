//! Turns any bytes into calls on each HTML writer, and checks what a parser makes of the output.
//! The fuzz target shares this module.

mod decoded;
mod parse;
mod shown;

use std::time::{Duration, UNIX_EPOCH};

use stylish::html::{Page, Styling, Theme};
use stylish::io::{Annotation, Fold, Mark, Time};
use stylish::{Color, Effects, Intensity, Style, Underline, io};

pub(crate) use decoded::check_decoded;
#[allow(unused_imports, reason = "the fuzz target needs only `check`")]
pub(crate) use parse::{body_of, content_of, lines_of, parse};
pub(crate) use shown::{assert_page_shows, assert_shows};

/// Separates the calls in a script. UTF-8 never has it.
pub(crate) const SEPARATOR: u8 = 0xfe;

/// The first byte of `script` chooses the settings, and that of each part the call.
pub(crate) fn check(script: &[u8]) {
    let Some((&settings, script)) = script.split_first() else { return };
    let styling = [Styling::Inline, Styling::Classes][usize::from(settings & 1)];
    let theme = [Theme::AUTO, Theme::LIGHT, Theme::DARK].get(usize::from(settings >> 1 & 3));

    let (mut html, mut page) = (io::html(Vec::new()), Page::new(Vec::new()));
    let mut string = stylish::html(String::new()).styling(styling);
    if let Some(&theme) = theme {
        (html, page, string) = (html.theme(theme), page.theme(theme), string.theme(theme));
    }
    let (mut html, mut page) = (html.styling(styling), page.styling(styling).allow_file_links());

    let text = run(script, &mut html);
    assert_shows(&String::from_utf8(html.finish().unwrap()).unwrap(), &text);
    run(script, &mut page);
    assert_page_shows(&String::from_utf8(page.finish().unwrap()).unwrap(), &text);

    let mut text = String::new();
    for part in script.split(|&byte| byte == SEPARATOR) {
        let (style, part) = (style_from(part), String::from_utf8_lossy(part));
        stylish::write!(string, "{0:(fg=red)} {0}{0:(style=style$,link=part$)}", &*part).unwrap();
        text.extend([&*part, " ", &part, &part]);
    }
    assert_shows(&string.finish().unwrap(), &text);

    check_decoded(script);
}

/// Makes the calls, and returns the text that was written.
pub(crate) fn run(script: &[u8], out: &mut dyn io::Write) -> String {
    let (mut text, mut undecoded, mut style) = (String::new(), Vec::new(), Style::new());
    for part in script.split(|&byte| byte == SEPARATOR) {
        let Some((&call, data)) = part.split_first() else { continue };
        match call % 10 {
            0 => style = style_from(data),
            1 => out.flush().unwrap(),
            2 | 3 => {
                text += &String::from_utf8_lossy(&std::mem::take(&mut undecoded));
                let url = String::from_utf8_lossy(data);
                if call % 10 == 2 { out.set_link(Some(&url)) } else { out.close_style() }.unwrap();
            }
            8 | 9 => data.iter().for_each(|&byte| out.annotate(annotation_from(byte)).unwrap()),
            _ => {
                out.write_all(data, style).unwrap();
                undecoded.extend(data);
            }
        }
    }
    text + &String::from_utf8_lossy(&undecoded)
}

/// Short input sets few attributes.
pub(crate) fn style_from(bytes: &[u8]) -> Style {
    use Underline::{Curly, Dashed, Dotted, Double, Single};
    let byte = |at: usize| bytes.get(at).copied().unwrap_or(0);
    let color = |at: usize| match byte(at) % 4 {
        0 => Color::Default,
        1 => Color::NAMED[usize::from(byte(at) >> 4)],
        2 => Color::Indexed(byte(at + 1)),
        _ => Color::Rgb(byte(at), byte(at + 1), byte(at + 2)),
    };
    let effects = [
        Effects::ITALIC,
        Effects::BLINK,
        Effects::RAPID_BLINK,
        Effects::REVERSE,
        Effects::HIDDEN,
        Effects::STRIKE,
        Effects::OVERLINE,
        Effects::SUPERSCRIPT,
        Effects::SUBSCRIPT,
    ];
    let chosen = u16::from_le_bytes([byte(5), byte(6)]);
    let shapes = [Underline::None, Single, Double, Curly, Dotted, Dashed];
    Style::new()
        .fg(color(0))
        .intensity(Intensity::new(byte(1) & 1 == 1, byte(1) & 2 == 2))
        .bg(color(2))
        .underline_shape(shapes[usize::from(byte(3)) % shapes.len()])
        .underline_color(color(4))
        .effects((0..9).filter(|bit| chosen >> bit & 1 == 1).map(|bit| effects[bit]).collect())
}

fn annotation_from(byte: u8) -> Annotation {
    let duration =
        [Duration::ZERO, Duration::from_millis(61_500), Duration::MAX][usize::from(byte) % 3];
    let marks = [Mark::Error, Mark::Warning, Mark::Notice, Mark::Debug, Mark::Command];
    match byte % 10 {
        0 => Annotation::Time(Time::Elapsed(duration)),
        1 => Annotation::Time(Time::At(UNIX_EPOCH + Duration::from_secs(u64::from(byte) << 24))),
        2 | 3 => Annotation::SectionStart([Fold::Closed, Fold::Open][usize::from(byte & 1)]),
        4 | 5 => Annotation::SectionEnd((byte & 1 == 0).then_some(duration)),
        6 => Annotation::Unfold,
        7 => Annotation::Hidden,
        _ => Annotation::Mark(marks[usize::from(byte / 10) % marks.len()]),
    }
}
