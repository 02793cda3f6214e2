//! Styles inside errors, and colour that is forced for one value or one thread.

use std::panic::catch_unwind;
use std::sync::Barrier;

use anyhow::Context;
use stylish::ColorChoice::{Always, Auto, Never};
use stylish::{Stylize, ansi, html, plain, with_color_choice};

#[derive(Debug, thiserror::Error)]
#[error("{}", stylish::format_args!("no {:(fg=red)}", .0))]
struct Missing(&'static str);

#[test]
fn a_styled_error_passes_through_anyhow() {
    let error = Err::<(), _>(Missing("port")).context("cannot start").unwrap_err();
    for choice in [Always, Never] {
        with_color_choice(choice, || {
            assert_eq!(ansi::format!("{error:#}"), "cannot start: no \x1b[31mport\x1b[0m");
            assert_eq!(plain::format!("{error:#}"), "cannot start: no port");
            assert!(
                html::format!("{error:#}").ends_with(r#"no <span style="color:red">port</span>"#)
            );
            let report = ansi::format!("{error:?}");
            assert!(report.starts_with("cannot start\n\nCaused by:\n    no \x1b[31mport\x1b[0m"));
        });
    }
    assert_eq!(with_color_choice(Always, || Missing("a").to_string()), "no \x1b[31ma\x1b[0m");
    assert_eq!(with_color_choice(Never, || format!("{:.9}", Missing("a"))), "no a");
}

#[test]
fn each_thread_has_its_own_choice() {
    let all_are_inside = Barrier::new(6);
    let check = |choice, expected| {
        with_color_choice(choice, || {
            all_are_inside.wait();
            for _ in 0..500 {
                assert_eq!("x".red().to_string(), expected);
                assert_eq!(stylish::stderr().depth().is_some(), choice == Always);
                assert_eq!("x".red().color_choice(Always).to_string(), "\x1b[31mx\x1b[0m");
                assert_eq!("x".red().color_choice(Never).to_string(), "x");
            }
            all_are_inside.wait();
        });
    };
    std::thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| check(Always, "\x1b[31mx\x1b[0m"));
            scope.spawn(|| check(Never, "x"));
        }
    });
}

#[test]
fn the_choice_comes_back_after_a_panic() {
    with_color_choice(Never, || {
        catch_unwind(|| with_color_choice(Always, || panic!("on purpose"))).unwrap_err();
        assert_eq!(stylish::color_choice(), Never);
    });
    assert_eq!(stylish::color_choice(), Auto);
}

#[test]
fn a_choice_covers_the_values_inside_unless_they_have_their_own() {
    let nested = |outer, inner| {
        let inside = "b".red().color_choice(inner);
        format_args!("a{inside}").bold().color_choice(outer).to_string()
    };
    for global in [Always, Never] {
        with_color_choice(global, || {
            assert_eq!(nested(Always, Auto), "\x1b[1ma\x1b[31mb\x1b[0m");
            assert_eq!(nested(Always, Never), "\x1b[1mab\x1b[0m");
            assert_eq!(nested(Never, Auto), "ab");
            assert_eq!(nested(Never, Always), "a\x1b[31mb\x1b[0m");
            assert_eq!(plain::format!("{}", 1.red().color_choice(Always)), "1");
            assert_eq!(ansi::format!("{}", 1.red().color_choice(Never)), "\x1b[31m1\x1b[0m");
        });
    }
}
