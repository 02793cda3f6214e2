//! Reads our markup back with html5ever.

use std::cell::RefCell;

use html5ever::tokenizer::{
    BufferQueue, Tag, TagKind, Token, TokenSink, TokenSinkResult, Tokenizer, TokenizerOpts,
};

/// A character, with the start tags of the elements around it.
pub(crate) type Cell = (char, Vec<Tag>);

struct Tokens(RefCell<Vec<Token>>);

impl TokenSink for Tokens {
    type Handle = ();

    fn process_token(&self, token: Token, _: u64) -> TokenSinkResult<()> {
        self.0.borrow_mut().push(token);
        TokenSinkResult::Continue
    }
}

/// The characters of `html`, which must have no parse error, and only our elements, well nested.
pub(crate) fn parse(html: &str) -> Vec<Cell> {
    let options = TokenizerOpts { exact_errors: true, discard_bom: false, ..Default::default() };
    let tokenizer = Tokenizer::new(Tokens(RefCell::default()), options);
    let input = BufferQueue::default();
    input.push_back(html.into());
    let _ = tokenizer.feed(&input);
    tokenizer.end();

    let (mut cells, mut open) = (Vec::new(), Vec::<Tag>::new());
    for token in tokenizer.sink.0.take() {
        match token {
            Token::CharacterTokens(text) => cells.extend(text.chars().map(|c| (c, open.clone()))),
            Token::TagToken(tag) if tag.kind == TagKind::StartTag => {
                check_attributes(&tag);
                assert!(open.iter().all(|outer| &*outer.name != "a" || &*tag.name != "a"));
                open.push(tag);
            }
            Token::TagToken(tag) => assert_eq!(open.pop().map(|start| start.name), Some(tag.name)),
            Token::EOFToken => assert_eq!(open, [], "left open in {html:?}"),
            other => panic!("{other:?} in {html:?}"),
        }
    }
    cells
}

fn check_attributes(tag: &Tag) {
    assert!(!tag.attrs.is_empty(), "{tag:?} does nothing");
    for attribute in &tag.attrs {
        let value = attribute.value.to_ascii_lowercase();
        let is_ours = match (&*tag.name, &*attribute.name.local) {
            ("span", "style" | "class" | "id") => {
                value.chars().all(|c| c.is_ascii_alphanumeric() || " #%(),-.:;".contains(c))
            }
            ("a", "href") => ["http:", "https:", "mailto:", "file:", "#l"]
                .iter()
                .any(|start| value.starts_with(start) && !value.contains(char::is_control)),
            _ => false,
        };
        assert!(is_ours, "{tag:?}");
    }
}

/// What stands in the `<pre>` of a finished page.
pub(crate) fn content_of(page: &str) -> &str {
    let (_, rest) = page.split_once("<pre class=\"stylish\">\n").unwrap();
    rest.strip_suffix("</pre></body></html>\n").unwrap()
}
