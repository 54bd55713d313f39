//! The shape of the manual. `tests/manual/run.py` runs its code.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

fn files_in(folder: &str, extension: &str) -> Vec<(PathBuf, String)> {
    let entries = fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path());
    let wanted = paths.filter(|path| path.extension().is_some_and(|own| own == extension));
    wanted.map(|path| (path.clone(), fs::read_to_string(path).unwrap())).collect()
}

fn pages() -> Vec<(PathBuf, String)> {
    [files_in(".", "md"), files_in("docs", "md")].concat()
}

/// A block in an unknown language would not be run, and output without code would not be compared.
#[test]
fn every_block_is_code_that_is_run_or_its_output() {
    let run = ["c", "cpp", "r", "julia", "rust", "python"];
    for (path, page) in pages() {
        let mut before = "";
        for block in page.split("```").skip(1).step_by(2) {
            let language = block.split([' ', '\n']).next().unwrap();
            let is_known = match language {
                "text" => run.contains(&before),
                _ => run.contains(&language) || ["csv", "sh", "cmake"].contains(&language),
            };
            assert!(is_known, "{}:\n{block}", path.display());
            before = language;
        }
    }
}

#[test]
fn the_readme_shows_the_program_of_make_demo() {
    let demo = include_str!("../examples/demo.c");
    assert!(include_str!("../README.md").contains(&format!("```c\n{demo}```")));
}

#[test]
fn every_link_leads_to_a_file_and_heading() {
    let anchor_of = |heading: &str| {
        let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
        words
            .chars()
            .filter(|&letter| letter.is_alphanumeric() || letter == '-')
            .collect::<String>()
    };
    for (path, page) in pages() {
        let prose = page.split("```").step_by(2);
        for after_text in prose.flat_map(|part| part.split("](").skip(1)) {
            let link = after_text.split(')').next().unwrap();
            if link.starts_with("https://") {
                continue;
            }
            let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let has_anchor = || {
                let text = fs::read_to_string(&target).unwrap();
                text.lines().any(|line| line.starts_with('#') && anchor_of(line) == anchor)
            };
            assert!(
                target.exists() && (anchor.is_empty() || has_anchor()),
                "{}: {link}",
                path.display()
            );
        }
    }
}

/// Each function of the header, with the comment above it.
fn declarations() -> BTreeMap<&'static str, &'static str> {
    let header = include_str!("../include/capgen.h");
    let items = header.split("/**").filter_map(|item| item.split_once("*/\n"));
    let function = |(comment, code): (&'static str, &'static str)| {
        let line = code.lines().next()?;
        let name = line.split_once('(')?.0.rsplit([' ', '*']).next()?;
        name.starts_with("capgen_").then_some((name, comment))
    };
    items.filter(|(_, code)| !code.starts_with("typedef")).filter_map(function).collect()
}

fn functions_named_in(text: &str) -> BTreeSet<&str> {
    let words = text.split(|sign: char| !sign.is_ascii_alphanumeric() && sign != '_');
    words.filter(|word| word.starts_with("capgen_")).collect()
}

#[test]
fn the_index_has_every_function_and_no_other() {
    let declared: BTreeSet<_> = declarations().into_keys().collect();
    let listed = functions_named_in(include_str!("../docs/functions.md"));
    let strays: Vec<_> = declared.symmetric_difference(&listed).collect();
    assert!(strays.is_empty(), "capgen.h and docs/functions.md differ in {strays:?}");
}

#[test]
fn the_header_and_the_index_agree_on_what_is_superseded() {
    let (current, superseded) =
        include_str!("../docs/functions.md").split_once("## Superseded").unwrap();
    let current = functions_named_in(current);
    for (name, comment) in declarations() {
        let Some((_, rest)) = comment.split_once("Superseded by ") else {
            assert!(current.contains(name), "the header does not mark {name} as superseded");
            continue;
        };
        let successor = rest.split(',').next().unwrap();
        assert!(current.contains(successor) && !current.contains(name), "{name}");
        let line = superseded.lines().find(|line| functions_named_in(line).contains(name));
        assert!(line.unwrap().ends_with(&format!("to `{successor}`.")), "{name}");
    }
}

const VIGNETTE_HEAD: &str = r#"---
title: "Choosing a supplier"
vignette: >
  %\VignetteIndexEntry{Choosing a supplier}
  %\VignetteEngine{knitr::knitr}
  %\VignetteEncoding{UTF-8}
---

<!-- Generated from docs/tutorial.md by `CAPGEN_REFRESH_VIGNETTE=1 cargo test --test docs`. -->

```{r, include = FALSE}
knitr::opts_chunk$set(comment = "", fig.width = 6, fig.height = 4)
knitr::opts_knit$set(root.dir = tempdir())
options(try.outFile = stdout())
# The default template loads scripts from the web.
options(markdown.html.template = c(
  "<!DOCTYPE html>", "<html><head><meta charset='utf-8'><title>$title$</title>",
  "<style>body { max-width: 56em; margin: auto; font-family: sans-serif; line-height: 1.4 }",
  "pre { background: whitesmoke; padding: 0.5em; overflow-x: auto }</style>",
  "</head><body><h1>$title$</h1>", "$body$", "</body></html>"
))
```
"#;

/// The R part of the tutorial, without the output that knitr makes itself, and without links.
#[test]
fn the_vignette_is_the_tutorial() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let tutorial = fs::read_to_string(root.join("docs/tutorial.md")).unwrap();
    let in_r = tutorial.split("\n## The same in").next().unwrap();
    let mut vignette = VIGNETTE_HEAD.to_owned();
    for (index, part) in in_r.split("```").enumerate() {
        if let Some(code) = part.strip_prefix("r\n") {
            vignette += &format!("\n```{{r}}\n{code}```\n");
        } else if let Some((name, lines)) =
            part.strip_prefix("csv ").and_then(|file| file.split_once('\n'))
        {
            vignette += &format!("\n```\n{lines}```\n\n```{{r, include = FALSE}}\n");
            vignette += &format!("writeLines(trimws(\"{lines}\"), \"{name}\")\n```\n");
        } else if index % 2 == 0 {
            let is_kept = |paragraph: &&str| {
                !["# ", "!["].iter().any(|start| paragraph.starts_with(start))
                    && !paragraph.is_empty()
                    && !paragraph.contains("](#")
            };
            for paragraph in part.split("\n\n").map(str::trim).filter(is_kept) {
                let mut pieces = paragraph.split("](");
                let start = pieces.next().unwrap().to_owned();
                let text =
                    pieces.fold(start, |text, piece| text + piece.split_once(')').unwrap().1);
                vignette += &format!("\n{}\n", text.replace('[', ""));
            }
        }
    }
    let path = root.join("bindings/r/vignettes/tutorial.Rmd");
    if std::env::var_os("CAPGEN_REFRESH_VIGNETTE").is_some() {
        fs::write(&path, &vignette).unwrap();
    }
    let is_current = fs::read_to_string(path).unwrap() == vignette;
    assert!(is_current, "run `CAPGEN_REFRESH_VIGNETTE=1 cargo test --test docs`");
}
