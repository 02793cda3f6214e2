//! Makes images, and reads them back as XML.

use std::io::Write;

use roxmltree::{Document, Node};
use stylish::ansi::Replay;
use stylish::svg::Image;

pub(crate) const CELL_WIDTH: usize = 9;

pub(crate) fn image() -> Image<Vec<u8>> {
    Image::new(Vec::new())
}

pub(crate) fn finish(image: Image<Vec<u8>>) -> String {
    String::from_utf8(image.finish().unwrap()).unwrap()
}

/// The picture of what a terminal shows for `log`.
pub(crate) fn replayed(image: Image<Vec<u8>>, log: impl AsRef<[u8]>) -> String {
    let mut replay = Replay::new(image);
    replay.write_all(log.as_ref()).unwrap();
    finish(replay.finish().unwrap())
}

pub(crate) fn text_of(node: Node<'_, '_>) -> String {
    node.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect()
}

/// What `read` makes of each element called `name` among the rows.
pub(crate) fn each<T>(svg: &str, name: &str, read: impl FnMut(Node<'_, '_>) -> T) -> Vec<T> {
    let document = Document::parse(svg).unwrap_or_else(|error| panic!("{error}: {svg}"));
    let rows = document.root_element().last_element_child().unwrap();
    rows.descendants().filter(|node| node.has_tag_name(name)).map(read).collect()
}

pub(crate) fn rows(svg: &str) -> Vec<String> {
    each(svg, "text", text_of)
}

pub(crate) fn number(node: Node<'_, '_>, attribute: &str) -> usize {
    node.attribute(attribute).unwrap().parse().unwrap()
}

/// Each piece of text with the column that it is put at, as `column:text`.
pub(crate) fn pieces(svg: &str) -> Vec<String> {
    each(svg, "tspan", |node| format!("{}:{}", number(node, "x") / CELL_WIDTH, text_of(node)))
}

pub(crate) fn size(svg: &str) -> (usize, usize) {
    let document = Document::parse(svg).unwrap();
    (number(document.root_element(), "width"), number(document.root_element(), "height"))
}
