-- A finding where the rate of an age group rests on only some of its ages, which biases it.
CREATE MACRO short_reach(youngest, oldest, first_wanted, last_wanted) AS
CASE WHEN youngest > first_wanted OR oldest < last_wanted THEN finding('some_ages_observed', youngest, oldest) END;

-- What one stratum of the design adds to Taylor's variance, from the sum of its clusters'
-- deviations and of their squares.
CREATE MACRO stratum_variance(sampled, total, squares) AS
CASE WHEN sampled > 1 THEN greatest(sampled * squares - total * total, 0) / (sampled - 1) ELSE squares END;

-- The jackknife's standard error, from the sum of the replicates' squared deviations.
CREATE MACRO jackknife_error(how_many, squares) AS
CASE WHEN how_many > 1 THEN sqrt(squares * (how_many - 1) / how_many) END;

-- The jackknife's standard error of a figure, from a row for each replicate, of which 0 is the whole sample.
-- NULL if any of them lacks the figure.
CREATE MACRO tfr_jackknife_se(figure, replicate) AS
CASE
    WHEN count(figure) = count(*) AND min(replicate) = 0 AND count(DISTINCT replicate) = count(*)
        THEN jackknife_error(
            count(*) - 1,
            count(*) * (var_pop(figure) + power(avg(figure) - max(CASE WHEN replicate = 0 THEN figure END), 2))
        )
END;

-- The upper 95% limit of a rate with no births: Garwood's for a Poisson count of 0, which is -ln(0.025) births.
CREATE MACRO limit_without_births(usual_weight, exposure) AS
3.6888794541139363 * ratio(usual_weight, exposure);

-- The share of a group that its replicate leaves out. Taylor's deviations are the slopes as that share goes to 0.
CREATE MACRO share_left_out() AS
CASE WHEN $se = 'taylor' THEN 1e-4 ELSE 1 END;

-- The logarithm of a chance, and its way back, which no engine refuses as too small.
CREATE MACRO log_chance(chance) AS
CASE WHEN chance > 0 THEN ln(chance) WHEN chance <= 0 THEN -1000 END;

-- The chance that has this logarithm.
CREATE MACRO chance_of(logarithm) AS
CASE WHEN logarithm > -700 THEN exp(logarithm) WHEN logarithm <= -700 THEN 0 END;

-- noqa: disable=PRS

-- For two lists of lists, the sum of each pair's products.
CREATE MACRO dot_each(these, those) AS
list_transform(these, lambda tfr__list, tfr__at: list_dot_product(tfr__list, those[tfr__at]));

-- The same lists, with each number of the first times a power of its counterpart.
CREATE MACRO scaled_each(these, those, exponent) AS
list_transform(
    these, lambda tfr__list, tfr__at: list_transform(
        list_zip(tfr__list, those[tfr__at]), lambda tfr__pair: tfr__pair[1] * power(tfr__pair[2], exponent)
    )
);
