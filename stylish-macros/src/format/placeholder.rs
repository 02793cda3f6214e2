//! `[argument][:[[fill]align][sign][#][0][width][.precision][(attributes)][type]]`

use std::fmt::Alignment;

use super::cursor::Cursor;
use super::syntax::{Count, Kind, Placeholder, Reference};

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
        // A width from an argument would otherwise be read as an unknown type.
        let mut ahead = *self;
        if list.is_some() && matches!(ahead.count(), Ok(Some(Count::Argument(_)))) {
            return Err("the width must come before the attributes".into());
        }
        placeholder.kind = self.kind()?;
        Ok((placeholder, list))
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
}
