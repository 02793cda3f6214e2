//! The ready-made renderers and the debug builders, against std's `Debug`.

use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};

use stylish::render::{Fallible, Map, Optional, Scalar, Sequence, Set, Text};
use stylish::{Display, Formatter, Render, ansi, plain};

type Nested = BTreeMap<String, Vec<Result<Option<BTreeSet<u8>>, &'static str>>>;

pub(crate) fn nested() -> Nested {
    BTreeMap::from([
        ("a\n<b>".into(), vec![Ok(Some(BTreeSet::from([1, 2]))), Ok(None), Err("no")]),
        ("empty".into(), vec![]),
    ])
}

pub(crate) fn colored() -> impl Render<Nested> {
    let item =
        Fallible::colored(Optional::colored(Set::colored(Scalar::colored())), Text::colored());
    Map::colored(Text::colored(), Sequence::colored(item).indent("  ")).indent("  ")
}

#[test]
fn monochrome_renderers_write_what_debug_does() {
    let item = Fallible::monochrome(
        Optional::monochrome(Set::monochrome(Scalar::monochrome())),
        Text::monochrome(),
    );
    let renderer = Map::monochrome(Text::monochrome(), Sequence::monochrome(item));
    assert_eq!(ansi::format!("{:s}", renderer.bind(&nested())), format!("{:?}", nested()));

    let rows = Sequence::monochrome(Scalar::monochrome()).indent("    ").trailing_delimiter(true);
    let table = vec![vec![1, 2], vec![]];
    let renderer = Sequence::monochrome(rows).indent("    ").trailing_delimiter(true);
    assert_eq!(ansi::format!("{:s}", renderer.bind(&table)), format!("{table:#?}"));
}

#[test]
fn options_and_other_collections() {
    let prices =
        Sequence::monochrome(Scalar::monochrome().prefix("$").precision(2)).delimiter(" + ");
    assert_eq!(plain::format!("{:s}", prices.bind(&[1.0, 2.5][..])), "[$1.00 + $2.50]");
    assert_eq!(plain::format!("{:s}", prices.bind(&VecDeque::from([1.0]))), "[$1.00]");

    let query = Map::monochrome(Text::monochrome().verbatim(), Scalar::monochrome())
        .prefix("?")
        .separator("=")
        .suffix("");
    let pairs = HashMap::from([("a", 1)]);
    let erased: &dyn Display = &query.bind(&pairs);
    assert_eq!(plain::format!("{erased:>6s}"), "  ?a=1");
}

#[test]
fn debug_builders_lay_out_as_std_does() {
    #[derive(Debug)]
    struct Node {
        id: u8,
        children: Vec<Node>,
        weights: BTreeMap<u8, bool>,
        unit: Unit,
    }
    #[derive(Debug)]
    struct Unit;

    impl Display for Node {
        fn fmt(&self, f: &mut Formatter<'_>) -> stylish::Result {
            let Self { id, children, weights, unit: Unit } = self;
            f.debug_struct("Node")
                .field("id", id)
                .field("children", &stylish::from_fn(|f| f.debug_list().entries(children).finish()))
                .field("weights", &stylish::from_fn(|f| f.debug_map().entries(weights).finish()))
                .field("unit", &stylish::from_fn(|f| f.debug_struct("Unit").finish()))
                .finish()
        }
    }

    let leaf = Node { id: 2, children: vec![], weights: BTreeMap::new(), unit: Unit };
    let tree =
        Node { id: 1, children: vec![leaf], weights: [(1, true), (2, false)].into(), unit: Unit };
    assert_eq!(plain::format!("{tree:s}"), format!("{tree:?}"));
    assert_eq!(plain::format!("{tree:#s}"), format!("{tree:#?}"));
    assert!(ansi::format!("{tree:s}").starts_with("\x1b[1mNode\x1b[0m { \x1b[34mid\x1b[0m: 1"));
}
