//! The style grammar, and the algebra of `StyleDiff`.

use stylish::{Color, Style, StyleDiff, Underline};

use crate::random;

#[test]
fn styles_and_diffs_survive_a_round_trip() {
    let mut rng = fastrand::Rng::with_seed(8);
    for _ in 0..5000 {
        let (from, to) = (random::style(&mut rng), random::style(&mut rng));
        let diff = to.diff_from(from);
        assert_eq!(from.with(diff), to);
        assert_eq!(to.to_string().parse(), Ok(to));
        assert_eq!(diff.to_string().parse(), Ok(diff));
    }
}

#[test]
fn a_list_means_its_attributes_one_after_another() {
    const WORDS: [&str; 12] = [
        "superscript",
        "subscript",
        "no_superscript",
        "no_subscript",
        "italic",
        "no_italic",
        "bold",
        "dim",
        "underline",
        "no_underline",
        "fg=red",
        "fg=default",
    ];
    let mut rng = fastrand::Rng::with_seed(9);
    for _ in 0..5000 {
        let (base, words) =
            (random::style(&mut rng), [(); 4].map(|()| WORDS[rng.usize(..WORDS.len())]));
        let steps = words.map(|word| word.parse::<StyleDiff>().unwrap());
        let list: StyleDiff = words.join(",").parse().unwrap();
        let joined = steps[0].then(steps[1]).then(steps[2].then(steps[3]));
        let written =
            stylish::format!("{:(style=base$,style=list$)}", "x").spans().next().unwrap().style;
        assert_eq!(
            [base.with(list), base.with(joined), written],
            [base.with(steps); 3],
            "{words:?}"
        );
        assert_eq!(list.to_string().parse(), Ok(list), "{words:?}");
    }
}

#[test]
fn spellings() {
    let expected = (Style::new().fg(Color::Rgb(0xaa, 0xbb, 0xcc)).bg(stylish::css::TEAL))
        .underline_color(Color::Indexed(10))
        .underline_shape(Underline::Dotted)
        .faint();
    assert_eq!(" fg = #AbC, bg=Teal,ul=10 ,underline=dotted, bold,dim, ".parse(), Ok(expected));
    assert_eq!("".parse(), Ok(Style::new()));
    assert_eq!(format!("{:>9}|{:4}|", Style::new().bold(), Color::Indexed(1)), "     bold|1   |");
}

#[test]
fn errors_name_the_piece() {
    let long = format!("fg={}", "é".repeat(100));
    let inputs = [
        "fg=rde",
        "bg=brigth_blue",
        "fg=aquamarin",
        "fg=nonsense",
        "fg=256",
        "fg=#12",
        "fg=#+1234f",
        "fg=",
        "fg",
        "fgg=red",
        "red",
        "blod",
        "strikethrough",
        "bold italic",
        "bold=1",
        "bold,,italic",
        "=red",
        "underline=wavy",
        "underline=doubel",
        "\x1b[1m",
        &long,
    ];
    let errors =
        inputs.map(|input| format!("{input:.20?}: {}\n", input.parse::<Style>().unwrap_err()));
    insta::assert_snapshot!(errors.concat());
}
