-- The births from which a cell is large: it is then empty by chance once in e^30 times.
CREATE MACRO large_count() AS
30;

-- The same for a sum of rates: it is a hundredth of a usual TFR.
CREATE MACRO large_rate() AS
0.02;

-- The births or women that a label needs before its arithmetic proves anything. Fewer may agree by chance.
CREATE MACRO enough_people() AS
100;

-- The cells that it needs. Ages in groups give five at the least.
CREATE MACRO enough_cells() AS
5;

-- The ages from which births are a schedule, so that more are expected beside them. Fewer are an example.
CREATE MACRO enough_ages() AS
12;

-- The ages from which a schedule has every order and most of a TFR.
CREATE MACRO full_schedule_ages() AS
20;

-- The share by which a total may miss its parts, as published counts are rounded.
CREATE MACRO rounding_share() AS
0.002;

-- The share of a total that its parts may lack, as when some births are of no known region.
CREATE MACRO unplaced_share() AS
0.05;

-- The factor within which two estimates of the same people lie. Revisions after a census stay under a tenth.
CREATE MACRO alike_factor() AS
1.1;

-- The factor by which a rate cannot differ from both its neighbours in time. A real shock of a quarter is 1.33.
CREATE MACRO step_factor() AS
1.6;

-- The same for one birth order, which a change of policy or of definition moves further.
CREATE MACRO order_step_factor() AS
3;

-- The factor by which a rate cannot exceed both its neighbours in age. The sharpest peaks in five-year ages reach 3.
CREATE MACRO peak_factor() AS
5;

-- The share by which births move from one year to the next without a cause in the table. Women move half as much.
CREATE MACRO yearly_share() AS
0.08;

-- The least TFR that any country has had.
CREATE MACRO lowest_national_tfr() AS
0.7;

-- The cells whose sums must all be multiples of one number. Chance gives that once in 16,000 times.
CREATE MACRO enough_multiples() AS
14;

-- The largest labels of a column, among which every subset is tried.
CREATE MACRO most_labels_combined() AS
10;

-- The least share of a rate that is left a year of age further out, below 20, from 40, or within one birth order.
CREATE MACRO steep_falloff() AS
0.55;

-- The same between those ages.
CREATE MACRO gentle_falloff() AS
0.75;

-- The woman-years from which some birth is expected: about ten.
CREATE MACRO women_who_give_birth() AS
200;

-- The part of chance's wobble under which one amount follows another. Its square is a proof.
CREATE MACRO close_following() AS
0.1;

-- Whether a share is the same at every age: far more so than by chance, or to three digits.
CREATE MACRO is_fixed_share(wobble, drift) AS
wobble < close_following() OR drift < 0.001;

-- The least share of a total that its listed parts are taken to make up. Below it, a large part is as likely.
CREATE MACRO least_listed_share() AS
0.8;

-- The labels among which one part is seldom more than half.
CREATE MACRO many_labels() AS
6;

-- The share of its cells that a split of people fills. A column of figures or flags fills far fewer.
CREATE MACRO filled_share() AS
0.7;

-- The share of a year's repeated rows that must be copies. Parts whose label was dropped are equal in far fewer.
CREATE MACRO nearly_all() AS
0.9;

-- A small place's years differ by about as much again as chance alone makes them.
CREATE MACRO yearly_noise(per_birth) AS
2 * per_birth;

-- The count from which two equal rows tell anything. Counts of 1 and 2 are often equal by chance.
CREATE MACRO telling_count() AS
3;

-- The fewest men for each woman of 15 to 49 that a population has had, after a war.
CREATE MACRO fewest_men_a_woman() AS
0.7;

-- The share of a period's births that may still be unregistered while it has figures.
CREATE MACRO most_awaited() AS
0.02;

-- The months after which a birth is taken never to be registered.
CREATE MACRO longest_delay() AS
24;

-- The share of a month's registrations under which all later ones together are slips of the pen.
CREATE MACRO stray_share() AS
0.05;

-- The months of births that each delay is estimated from. More would be slow to follow a change in practice.
CREATE MACRO delay_months() AS
36;

-- The births a year from which a stratum's own delays give its completeness to about half a percent.
CREATE MACRO enough_for_delays() AS
200;

-- The months of births beyond which one month's registrations are a load. Acre's largest backlog made one and a half.
CREATE MACRO months_in_a_load() AS
4;

-- The share of births of unknown order from which it matters whether they are like the others.
CREATE MACRO many_orderless() AS
0.05;

-- The years by which their mothers' mean age may differ. A year is about a fifth of the gap between two orders.
CREATE MACRO orderless_age_gap() AS
1;

-- The months of births that the growth of a delay must rest on.
CREATE MACRO fewest_months() AS
12;

-- The weight beyond which a month's births are too few to stand for the rest.
CREATE MACRO heaviest_weight() AS
10;

-- The share of the fathers that may have a wrong age, or be missing. It moves their mean age by weeks at most.
CREATE MACRO trifling_share() AS
0.001;

-- How many times an age's births those from the next age on can be. Acre's fathers make about six.
CREATE MACRO ages_in_a_tail() AS
15;

-- How many times the men of the age before it a last age has, if it holds all older men. Cohorts seldom differ so.
CREATE MACRO open_group_factor() AS
1.8;

-- The age from which fathers are rare.
CREATE MACRO old_father() AS
60;

-- The most that fathers from such an age on are taken to make up. Acre has under half of it at 60 and 77.
CREATE MACRO old_fathers_share(age) AS
0.02 * power(0.85, age - old_father());
