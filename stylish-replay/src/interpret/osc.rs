//! The operating system commands that bear on what a log shows.

use super::command::ShellMark;

#[derive(Debug, PartialEq)]
pub(super) enum Osc<'a> {
    /// The text that follows is a link to this URL, or no link if it is empty.
    Link(&'a str),
    /// Text that stands inside the sequence, and its URL, which may be empty.
    Text {
        text: String,
        url: String,
    },
    Shell(ShellMark),
}

impl<'a> Osc<'a> {
    /// The meaning of what stands between `ESC ]` and its terminator.
    pub(super) fn parse(content: &'a str) -> Option<Self> {
        // The fields are short, and a search for a `char` takes longer to set up than to do.
        let is_separator = |character| character == ';';
        let (number, rest) = content.split_once(is_separator)?;
        let after_params = || rest.split_once(is_separator).map_or("", |(_, after)| after);
        match number {
            "8" => Some(Self::Link(after_params())),
            // kitty's text of another size.
            "66" => Some(Self::Text { text: after_params().into(), url: String::new() }),
            // VS Code has its own number for the same marks.
            "133" | "633" => shell_mark(rest).map(Self::Shell),
            // Buildkite's image and link.
            "1338" => Some(labelled_url(rest, "alt")),
            "1339" => Some(labelled_url(rest, "content")),
            _ => None,
        }
    }
}

fn shell_mark(fields: &str) -> Option<ShellMark> {
    let mut fields = fields.split(';');
    Some(match fields.next()? {
        "A" => ShellMark::Prompt,
        "B" => ShellMark::Input,
        "C" => ShellMark::Output,
        "D" => {
            let status = fields.next().and_then(|status| status.parse::<i64>().ok());
            ShellMark::Done { failed: status.is_some_and(|status| status != 0) }
        }
        _ => return None,
    })
}

/// Reads `url=…;label=…`. Without a label, the URL is the text.
fn labelled_url(arguments: &str, label: &str) -> Osc<'static> {
    let arguments = split_arguments(arguments);
    let value = |name: &str| {
        let mut pairs = arguments.iter().filter_map(|argument| argument.split_once('='));
        pairs.rfind(|(key, _)| key.eq_ignore_ascii_case(name)).map_or("", |(_, value)| value)
    };
    let (text, url) = (value(label), value("url"));
    Osc::Text { text: if text.is_empty() { url } else { text }.into(), url: url.into() }
}

/// Splits at semicolons, except in a quoted value or after a backslash.
fn split_arguments(text: &str) -> Vec<String> {
    let (mut arguments, mut argument, mut quote) = (Vec::new(), String::new(), None);
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        match character {
            '\\' => argument.push(characters.next_if(|&c| ";'\"\\".contains(c)).unwrap_or('\\')),
            _ if quote == Some(character) => quote = None,
            '\'' | '"' if quote.is_none() && argument.ends_with('=') => quote = Some(character),
            ';' if quote.is_none() => arguments.push(std::mem::take(&mut argument)),
            _ => argument.push(character),
        }
    }
    arguments.push(argument);
    arguments
}
