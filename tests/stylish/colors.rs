//! Colour tables and stepping down, against other crates.

use stylish::ansi::Depth;
use stylish::{Color, css, xterm};

#[test]
fn css_colors_are_those_of_csscolorparser() {
    assert_eq!(css::ALL.len(), 148);
    assert!(css::ALL.is_sorted_by(|a, b| a.0 < b.0));
    for (name, color) in css::ALL {
        let [red, green, blue, _] = csscolorparser::parse(name).unwrap().to_rgba8();
        assert_eq!(*color, Color::Rgb(red, green, blue), "{name}");
    }
    assert_eq!(css::AQUAMARINE, Color::Rgb(127, 255, 212));
}

#[test]
fn the_palette_is_that_of_anstyle_lossy() {
    for index in 16..=255 {
        let rgb = anstyle_lossy::xterm_to_rgb(index.into(), anstyle_lossy::palette::VGA);
        assert_eq!(Color::Indexed(index).to_rgb(), Some((rgb.0, rgb.1, rgb.2)));
    }
    assert_eq!(xterm::GREY_50.to_rgb(), Some((128, 128, 128)));
}

#[test]
fn stepping_down_finds_the_nearest() {
    let distance = |a: Color, b: Color| {
        let (a, b) = (a.to_rgb().unwrap(), b.to_rgb().unwrap());
        [a.0.abs_diff(b.0), a.1.abs_diff(b.1), a.2.abs_diff(b.2)]
            .map(|gap| u32::from(gap).pow(2))
            .iter()
            .sum::<u32>()
    };
    let mut rng = fastrand::Rng::with_seed(7);
    let greys = (0..=255).map(|level| Color::Rgb(level, level, level));
    for color in (0..2000).map(|_| Color::Rgb(rng.u8(..), rng.u8(..), rng.u8(..))).chain(greys) {
        for (depth, palette) in [(Depth::Ansi256, 16..=255), (Depth::Ansi16, 0..=15)] {
            let chosen = depth.nearest(color);
            assert!(palette.contains(&chosen.index().unwrap()));
            assert_eq!(
                Some(distance(color, chosen)),
                palette.map(|index| distance(color, index.into())).min()
            );
        }
    }
    assert_eq!(Depth::Ansi16.nearest(Color::Indexed(9)), Color::BrightRed);
}
