//! The linear forms that a billiard walk follows, in the order that makes its pass fastest.
//!
//! First come the slacks of the flat facets, in whole vectors, and the variables that stand nowhere
//! else. Then come the F facets with hinges: their linear parts at places 0 to F − 1, and then their
//! hinges. A hinge belongs to two facets and stands once, at a place that is one of them modulo F and
//! the other modulo F + 1. So those of consecutive facets are read as vectors, in two strides.

use crate::polytope::Region;
use crate::polytope::functions::Functions;
use crate::polytope::matrix::WIDTH;
use crate::polytope::region::Facet;
use crate::{Result, memory};

/// The hinges of a facet that are gathered into one vector.
pub(super) const GATHERED: usize = 4;

pub(super) struct LinearForms {
    pub(super) functions: Functions,
    pub(super) bounds: Vec<f64>,
    /// The form that is each variable.
    pub(super) places: Vec<usize>,
    /// The number of flat facets, that of the others, and the form of the first of those.
    pub(super) flat: usize,
    pub(super) hinged: usize,
    pub(super) first_hinged: usize,
    /// For each facet with hinges, their forms, at most 64. Spare lanes have a form that is 0.
    pub(super) hinges: Vec<Vec<[u32; GATHERED]>>,
}

impl LinearForms {
    pub(super) fn new(region: &Region, variables: usize) -> Result<Self> {
        let is_flat = |facet: &&Facet| facet.hinges.is_empty();
        let hinged = memory::gather(region.facets.iter().filter(|facet| !is_flat(facet)).map(Ok))?;
        let mut forms = Self {
            functions: Functions::default(),
            bounds: Vec::new(),
            places: memory::filled(variables, usize::MAX)?,
            flat: (region.facets.len() - hinged.len()).next_multiple_of(WIDTH),
            hinged: hinged.len(),
            first_hinged: 0,
            hinges: Vec::new(),
        };
        for Facet { linear, .. } in region.facets.iter().filter(is_flat) {
            forms.push(&linear.terms, linear.bound)?;
        }
        // Spare lanes hold a slack that never runs out.
        (forms.len()..forms.flat).try_for_each(|_| forms.push(&[], -1.0))?;
        let hinges = placed_hinges(&hinged, variables)?;
        hinges.iter().flatten().for_each(|&variable| forms.places[variable] = 0);
        for variable in
            hinged.iter().filter_map(|facet| as_variable(&facet.linear.terms, facet.linear.bound))
        {
            forms.places[variable] = 0;
        }
        for variable in 0..variables {
            if forms.places[variable] == usize::MAX {
                forms.push(&[(variable, 1.0)], 0.0)?;
            }
        }
        forms.first_hinged = forms.len();
        for Facet { linear, .. } in &hinged {
            forms.push(&linear.terms, linear.bound)?;
        }
        for hinge in &hinges[hinged.len()..] {
            forms.push(hinge.map(|variable| (variable, 1.0)).as_slice(), 0.0)?;
        }
        // Place F is that of no facet modulo F + 1.
        let zero = forms.first_hinged + hinged.len();
        forms.hinges = memory::gather(hinged.iter().map(|facet| {
            memory::collect(facet.hinges.chunks(GATHERED).map(|some| {
                std::array::from_fn(|lane| {
                    some.get(lane).map_or(zero, |&at| forms.places[at]) as u32
                })
            }))
        }))?;
        Ok(forms)
    }

    fn push(&mut self, terms: &[(usize, f64)], bound: f64) -> Result<()> {
        if let Some(variable) = as_variable(terms, bound) {
            self.places[variable] = self.len();
        }
        self.functions.push(terms)?;
        memory::push(&mut self.bounds, bound)
    }

    pub(super) fn len(&self) -> usize {
        self.bounds.len()
    }

    /// How many of the forms it takes to have the normals of all facets, and their parts.
    pub(super) fn normals(&self) -> usize {
        if self.hinged == 0 { self.flat } else { self.len() }
    }
}

fn as_variable(terms: &[(usize, f64)], bound: f64) -> Option<usize> {
    if let (&[(variable, 1.0)], 0.0) = (terms, bound) { Some(variable) } else { None }
}

/// The variable of the hinge at each place.
fn placed_hinges(hinged: &[&Facet], variables: usize) -> Result<Vec<Option<usize>>> {
    let count = hinged.len();
    let (mut placed, mut first_users) = (Vec::new(), memory::filled(variables, None)?);
    for (own, facet) in hinged.iter().enumerate() {
        for &hinge in &facet.hinges {
            let Some(other) = first_users[hinge].take() else {
                first_users[hinge] = Some(own);
                continue;
            };
            let gap = own - other;
            let mut place = (gap * count + own).min((count + 1 - gap) * count + other);
            while placed.get(place).is_some_and(Option::is_some) {
                place += count * (count + 1);
            }
            (placed.len()..=place).try_for_each(|_| memory::push(&mut placed, None))?;
            placed[place] = Some(hinge);
        }
    }
    assert!(first_users.iter().all(Option::is_none), "a hinge belongs to two facets");
    Ok(placed)
}
