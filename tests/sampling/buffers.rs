//! Lengths, orders and the check of a buffer.

use capgen::{
    ErrorKind, buffer_length, cardinality_order, check_capacities, from_cardinality_order,
    to_cardinality_order,
};

#[test]
fn cardinality_order_is_that_of_kappalab() {
    let masks = [0, 1, 2, 4, 8, 3, 5, 9, 6, 10, 12, 7, 11, 13, 14, 15];
    assert_eq!(cardinality_order(4).unwrap(), masks);
    let original: Vec<_> = (0..32).map(f64::from).collect();
    let mut rows = original.clone();
    to_cardinality_order(4, &mut rows).unwrap();
    assert_eq!(rows[16..], masks.map(|mask| f64::from(mask + 16)));
    from_cardinality_order(4, &mut rows).unwrap();
    assert_eq!(rows, original);
}

#[test]
fn buffer_length_refuses_what_no_buffer_holds() {
    let most = isize::MAX as usize / 8 / 1024;
    assert_eq!(buffer_length(10, most), Ok(most * 1024));
    assert_eq!(buffer_length(10, most + 1).unwrap_err().kind(), ErrorKind::LimitExceeded);
}

#[test]
fn the_check_names_the_first_row_and_subsets_at_fault() {
    let good = [0.0, 0.1, 0.2, 0.5, 0.3, 0.6, 0.7, 1.0];
    let message = |subset: usize, value: f64| {
        let mut rows = [good; 3];
        (rows[1][subset], rows[2][subset]) = (value, value);
        let error = check_capacities(3, rows.as_flattened(), 0.0).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::NotACapacity);
        error.to_string()
    };
    assert_eq!(
        message(5, 0.25),
        "row 2 of 3 is not a capacity: mu({3}) = 0.3 exceeds mu({1,3}) = 0.25"
    );
    assert_eq!(
        message(6, f64::NAN),
        "row 2 of 3 is not a capacity: mu({2,3}) = NaN is not in [0, 1]"
    );
    assert_eq!(message(7, 0.9), "row 2 of 3 is not a capacity: mu({1,2,3}) = 0.9 must be 1");
}
