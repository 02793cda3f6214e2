//! Turns any bytes into calls on each HTML writer, and checks what a parser makes of the output.
//! The fuzz target shares this module.

mod decoded;
mod parse;

use stylish::html::{Page, Styling, Theme};
use stylish::{Color, Effects, Intensity, Style, Underline, io};

pub(crate) use decoded::check_decoded;
pub(crate) use parse::{content_of, parse};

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
    assert_shows(content_of(&String::from_utf8(page.finish().unwrap()).unwrap()), &text);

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
        match call % 8 {
            0 => style = style_from(data),
            1 => out.flush().unwrap(),
            2 | 3 => {
                text += &String::from_utf8_lossy(&std::mem::take(&mut undecoded));
                let url = String::from_utf8_lossy(data);
                if call % 8 == 2 { out.set_link(Some(&url)) } else { out.close_style() }.unwrap();
            }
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

/// Whether a carriage return before a line feed is dropped depends on the calls between them, so
/// those are left out of the comparison.
pub(crate) fn assert_shows(html: &str, text: &str) {
    let lines = |text: String| {
        let mut lines: Vec<_> = text.split('\n').map(str::to_owned).collect();
        for line in lines.iter_mut().rev().skip(1) {
            line.truncate(line.trim_end_matches('␍').len());
        }
        lines
    };
    let shown = parse(html).into_iter().map(|(c, _)| c).collect();
    assert_eq!(lines(shown), lines(text.chars().map(visible).collect()));
}

fn visible(c: char) -> String {
    match u32::from(c) {
        0x09 | 0x0a => c.into(),
        code @ ..0x20 => char::from_u32(0x2400 + code).unwrap().into(),
        0x7f => "␡".into(),
        code @ (0x80..=0x9f | 0x202a..=0x202e | 0x2066..=0x2069 | 0xfdd0..=0xfdef) => {
            format!("\\u{{{code:x}}}")
        }
        code if code & 0xfffe == 0xfffe => format!("\\u{{{code:x}}}"),
        _ => c.into(),
    }
}
