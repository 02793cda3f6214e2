//! `[argument][:[[fill]align][sign][#][0][width][.precision][(attributes)][type]]`

use std::fmt::Alignment;

use super::{Count, Kind, Placeholder, Reference};

const KINDS: [(&str, Kind); 12] = [
    ("", Kind::Display),
    ("s", Kind::Stylish),
    ("?", Kind::Debug),
    ("x?", Kind::DebugLowerHex),
    ("X?", Kind::DebugUpperHex),
    ("x", Kind::LowerHex),
    ("X", Kind::UpperHex),
    ("o", Kind::Octal),
    ("b", Kind::Binary),
    ("e", Kind::LowerExp),
    ("E", Kind::UpperExp),
    ("p", Kind::Pointer),
];

/// The text that is still to be read.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a>(pub(super) &'a str);

impl<'a> Cursor<'a> {
    /// Reads what stands between the brackets. The attribute list, if any, comes back unparsed.
    pub(super) fn placeholder(&mut self) -> Result<(Placeholder<'a>, Option<&'a str>), String> {
        self.skip_spaces();
        let mut placeholder = Placeholder { argument: self.reference()?, ..Placeholder::default() };
        self.skip_spaces();
        if !self.eat(':') {
            return Ok((placeholder, None));
        }
        (placeholder.fill, placeholder.align) = self.fill_and_align();
        placeholder.sign = ['+', '-'].into_iter().find(|&sign| self.eat(sign));
        placeholder.alternate = self.eat('#');
        placeholder.zero = !self.0.starts_with("0$") && self.eat('0');
        placeholder.width = self.count()?;
        if self.eat('.') {
            placeholder.precision =
                if self.eat('*') { Some(Count::Argument(Reference::Next)) } else { self.count()? };
        }
        let list = self.attribute_list()?;
        placeholder.kind = self.kind()?;
        Ok((placeholder, list))
    }

    pub(super) fn eat(&mut self, expected: char) -> bool {
        self.0.strip_prefix(expected).map(|rest| self.0 = rest).is_some()
    }

    pub(super) fn skip_spaces(&mut self) {
        self.0 = self.0.trim_start();
    }

    /// A number, a name, or nothing.
    pub(super) fn reference(&mut self) -> Result<Reference<'a>, String> {
        if let Some(index) = self.number()? {
            return Ok(Reference::Index(index.into()));
        }
        match self.word() {
            "" => Ok(Reference::Next),
            "_" => Err("`_` cannot name an argument".into()),
            "r" if self.0.starts_with('#') => Err("a keyword needs no `r#`".into()),
            name => Ok(Reference::Name(name)),
        }
    }

    fn fill_and_align(&mut self) -> (Option<char>, Option<Alignment>) {
        let alignment = |symbol| match symbol? {
            '<' => Some(Alignment::Left),
            '^' => Some(Alignment::Center),
            '>' => Some(Alignment::Right),
            _ => None,
        };
        let mut chars = self.0.chars();
        let first = chars.next();
        if let Some(align) = alignment(chars.next()) {
            self.0 = chars.as_str();
            (first, Some(align))
        } else {
            (None, alignment(first).inspect(|_| self.0 = &self.0[1..]))
        }
    }

    fn count(&mut self) -> Result<Option<Count<'a>>, String> {
        let mut ahead = *self;
        match ahead.reference() {
            Ok(reference) if reference != Reference::Next && ahead.eat('$') => {
                *self = ahead;
                Ok(Some(Count::Argument(reference)))
            }
            _ => Ok(self.number()?.map(Count::Literal)),
        }
    }

    fn attribute_list(&mut self) -> Result<Option<&'a str>, String> {
        if !self.eat('(') {
            return Ok(None);
        }
        let list = self.take_while(|c| !matches!(c, ')' | '}'));
        if self.eat(')') { Ok(Some(list)) } else { Err("missing `)` after the attributes".into()) }
    }

    fn kind(&mut self) -> Result<Kind, String> {
        let start = self.0;
        self.word();
        self.eat('?');
        let name = &start[..start.len() - self.0.len()];
        match KINDS.iter().find(|entry| entry.0 == name) {
            Some(entry) => Ok(entry.1),
            None if super::attributes::seems_meant(name) && name.len() > 1 => {
                Err(format!("missing parentheses around the attribute `{name}`"))
            }
            None => {
                Err(format!("unknown format type `{name}` (expected one of s ? x X o b e E p)"))
            }
        }
    }

    fn number(&mut self) -> Result<Option<u16>, String> {
        match self.take_while(|c| c.is_ascii_digit()) {
            "" => Ok(None),
            digits => {
                digits.parse().map(Some).map_err(|_| format!("`{digits}` is over {}", u16::MAX))
            }
        }
    }

    /// An identifier, or nothing. The compiler has the last word on those that are not ASCII.
    fn word(&mut self) -> &'a str {
        if self.0.starts_with(|c: char| c != '_' && !c.is_alphabetic()) {
            return "";
        }
        self.take_while(|c| c == '_' || c.is_alphanumeric() || !(c.is_ascii() || c.is_whitespace()))
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.0) = self.0.split_at(self.0.find(|c| !wanted(c)).unwrap_or(self.0.len()));
        taken
    }
}
