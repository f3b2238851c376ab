package org.freeboard.study.internal.river.q2k;

import static org.freeboard.study.internal.input.InputMessage.quote;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.freeboard.internal.Wording;
import org.freeboard.study.internal.input.InputErrors;
import org.freeboard.study.internal.input.InputException;
import org.freeboard.study.internal.input.InputMessage;
import org.freeboard.study.internal.river.q2k.Q2kRecords.Field;
import org.freeboard.study.internal.river.q2k.Q2kRecords.Fields;
import org.freeboard.study.internal.river.q2k.RiverText.Block;

/** Gives QUAL2K's rates and options Freeboard's names and units. */
final class Q2kRates {
    private static final double WATTS_PER_LANGLEY_A_DAY = 41830.76 / 86400;

    /** Each field, and its key. */
    private static final Map<String, String> KEYS = pairs("""
            k_dc cbod_decay  k_ds slow_cbod_decay  k_hc slow_cbod_hydrolysis  k_dt detritus_dissolution
            ffast detritus_to_fast_cbod  k_hn organic_n_hydrolysis  k_n ammonia_oxidation  k_dn denitrification
            v_dn bed_denitrification  k_hp organic_p_decay  r_oc o2_per_carbon  r_on o2_per_nitrification
            Ko_c cbod_inhibition  Ko_n nitrification_inhibition  Ko_dn denitrification_inhibition
            v_iss solids_settling_velocity  v_dt detritus_settling_velocity  v_on organic_n_settling_velocity
            v_op organic_p_settling_velocity  v_ip dissolved_p_settling_velocity  K_sp phosphorus_release_oxygen
            gC algal_carbon  gN algal_nitrogen  gP algal_phosphorus  gD algal_dry_weight  gA algal_chlorophyll
            g_p algal_growth  r_p algal_respiration  d_p algal_death  v_p algal_settling  Ko_p algal_inhibition
            Kn_p n_half_saturation  Kp_p p_half_saturation  Kc_p carbon_half_saturation
            Kx_p ammonia_preference_constant  KL_p light_constant
            g_b bottom_algae_growth  bmax bottom_algae_capacity  r_b bottom_algae_respiration
            r2_b bottom_algae_photorespiration  e_b bottom_algae_excretion  d_b bottom_algae_death
            Ko_b bottom_algae_inhibition  Kn_b bottom_algae_n_half_saturation  Kp_b bottom_algae_p_half_saturation
            Kc_b bottom_algae_carbon_half_saturation  Kx_b bottom_algae_ammonia_preference_constant
            KL_b bottom_algae_light_constant  q0N subsistence_n  q0P subsistence_p  uN n_uptake  uP p_uptake
            KqN internal_n_half_saturation  KqP internal_p_half_saturation  wN n_uptake_from_water  wP p_uptake_from_water
            k_x coliform_decay  a_x coliform_light_decay  v_x coliform_settling_velocity
            k_g generic_decay  v_g generic_settling_velocity  k_g2 generic_2_decay  v_g2 generic_2_settling_velocity
            k_g3 generic_3_decay  v_g3 generic_3_settling_velocity
            g_h biofilm_growth  hmax biofilm_capacity  r_h biofilm_respiration  d_h biofilm_death  Ko_h biofilm_inhibition
            Kc_h biofilm_cbod_half_saturation  Kn_h biofilm_n_half_saturation  Kp_h biofilm_p_half_saturation
            Kx_h biofilm_ammonia_preference_constant
            par solar_factor  ke0 light_extinction  ke_a shading_linear  ke_a23 shading_nonlinear  ke_iss shading_by_solids
            ke_det shading_by_detritus  ke_mac shading_by_macrophytes  pco2 co2_pressure  nfac turbidity_factor
            atc atmospheric_transmission  kbrut brutsaert_coefficient  kcl1 cloud_sunlight_factor  kcl2 cloud_longwave_factor
            ka reaeration""");

    /** What QUAL2Kw takes for a river-wide 0. A capacity of 0 is left to the default, since it is then not in use. */
    private static final Map<String, Double> FOR_ZERO =
            Map.of("gC", 40.0, "gN", 7.2, "gP", 1.0, "gD", 100.0, "gA", 1.0, "Kx_p", 15.0, "Kx_b", 15.0);

    /** What it takes for a theta of 0 or less, where that is not 1.05. */
    private static final Map<String, Double> THETAS = Map.of(
            "ka", 1.024, "g_p", 1.066, "g_b", 1.066, "k_x", 1.07, "k_g", 1.07, "r_h", 1.07, "d_h", 1.07, "g_h", 1.047);

    private final InputErrors errors;
    private final boolean hyporheic;

    Q2kRates(InputErrors errors, boolean hyporheic) {
        this.errors = errors;
        this.hyporheic = hyporheic;
    }

    private static Map<String, String> pairs(String text) {
        List<String> words = List.of(text.strip().split("\\s+", -1));
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int k = 0; k < words.size(); k += 2) {
            pairs.put(words.get(k), words.get(k + 1));
        }
        return pairs;
    }

    private static double factor(String field) {
        return field.matches("K[npx]_[pbh]") ? 1e-3 : field.startsWith("KL_") ? WATTS_PER_LANGLEY_A_DAY : 1;
    }

    private boolean isUsed(String field, Fields fields) {
        return fields.has(field)
                && (hyporheic || !field.matches(".*_h|hmax"))
                && !(field.matches("[bh]max|ka") && fields.number(field) == 0);
    }

    /** Adds the whole river's numbers. */
    void river(Fields fields, Block coefficients, Block thetas) {
        KEYS.forEach((field, key) -> {
            if (isUsed(field, fields)) {
                double value = fields.number(field);
                coefficients.put(
                        key,
                        factor(field) * (value == 0 ? FOR_ZERO.getOrDefault(field, 0.0) : value),
                        fields.get(field));
            }
            if (fields.has("t_" + field) && (isUsed(field, fields) || field.equals("ka"))) {
                Field theta = fields.get("t_" + field);
                thetas.put(key, theta.number() > 0 ? theta.number() : THETAS.getOrDefault(field, 1.05), theta);
            }
        });
        if (fields.number("r_on") > 100) {
            errors.warn(
                    fields.get("r_on").location(),
                    "nitrification takes " + fields.text("r_on")
                            + " g of oxygen for each gram of nitrogen, where 4.57 is the usual figure. QUAL2K uses it as it stands, and so does Freeboard",
                    "If you correct it, calibrate the nitrification rates again, which may have been set low to make up for it.");
        }
    }

    /** Adds a reach's own numbers, of which a negative one is not given. */
    void reach(Fields fields, Block coefficients) {
        KEYS.forEach((field, key) -> {
            if (isUsed(field, fields) && fields.number(field) >= 0) {
                coefficients.put(key, factor(field) * fields.number(field), fields.get(field));
            }
        });
    }

    /** Adds the options that both programs have. */
    void options(Fields f, Block to) {
        if (f.has("user_a") && f.text("reaer").toLowerCase(Locale.ROOT).startsWith("user")) {
            to.put("reaeration", "power-law", f.get("reaer"))
                    .put("reaeration_constant", f.get("user_a"))
                    .put("reaeration_velocity_exponent", f.get("user_b"))
                    .put("reaeration_depth_exponent", f.get("user_c"));
            errors.warn(
                    f.get("reaer").location(),
                    "the reaeration formula of your own is taken as a U^b / H^c, which has not been checked against QUAL2K 2.12",
                    "Compare the rates with QUAL2K's.");
        } else {
            required(
                    to,
                    "reaeration",
                    f.get("reaer"),
                    "Internal",
                    "O'Connor-Dobbins",
                    "Churchill",
                    "Owens-Gibbs",
                    "Tsivoglou-Neal",
                    "Thackston-Dawson",
                    "USGS(pool-riffle)",
                    "USGS(channel-control)");
        }
        lenient(to, "wind_reaeration", f.get("wind_reaer"), "None", "Banks-Herrera", "Wanninkhof");
        lenient(to, "solar_model", f.get("solar"), "Ryan-Stolzenbach", "Bras", "Observed");
        required(
                to,
                "longwave_model",
                f.get("longwave"),
                "Brunt",
                "Brutsaert",
                "Satterlund",
                "Koberg",
                "Swinbank",
                "Idso-Jackson",
                "Idso 1",
                "Idso 2");
        required(to, "wind_function", f.get("windf"), "Brady-Graves-Geyer", "Adams 1", "Adams 2");
        to.put(
                "sediment_diagenesis",
                known(f.get("diag"), "No", "Yes", "Option 1", "Option 2").equals("No") ? "no" : "yes",
                f.get("diag"));
        pairs("m_c cbod  m_n nitrification  m_dn denitrification  m_p algal  m_b bottom_algae  m_h biofilm")
                .forEach((field, process) -> {
                    if (f.has(field) && (hyporheic || !field.equals("m_h"))) {
                        lenient(
                                to,
                                process + "_oxygen_model",
                                f.get(field),
                                "Exponential",
                                "Half saturation",
                                "2nd order");
                    }
                });
        lenient(to, "light_function", f.get("light_p"), "Half saturation", "Smith", "Steele");
        lenient(to, "bottom_algae_light_function", f.get("light_b"), "Half saturation", "Smith", "Steele");
        lenient(to, "bottom_algae_model", f.get("order_b"), "Zero-order", "First-order");
    }

    /** Adds a choice for which QUAL2Kw takes any word that it does not know as the first of these. */
    void lenient(Block to, String key, Field field, String... words) {
        to.put(key, word(known(field, words)), field);
    }

    String known(Field field, String... words) {
        if (List.of(words).contains(field.text())) {
            return field.text();
        }
        if (!field.text().isEmpty()) {
            errors.warn(
                    field.location(),
                    quote(field.text()) + " is taken as " + quote(words[0])
                            + ", as QUAL2Kw takes any word that it does not know here",
                    "The others are "
                            + Wording.list(Stream.of(words)
                                    .skip(1)
                                    .map(InputMessage::quote)
                                    .toList()) + ".");
        }
        return words[0];
    }

    /** Adds a choice for which QUAL2Kw would drop the whole process in silence if it did not know the word. */
    private static void required(Block to, String key, Field field, String... words) {
        if (!List.of(words).contains(field.text())) {
            throw new InputException(
                    field.location(),
                    quote(field.text()) + " is no formula for "
                            + key.replace('_', ' ').replace(" model", " radiation")
                            + ", and QUAL2Kw would leave that out without a word",
                    "Choose one of " + String.join(", ", words) + ".");
        }
        to.put(key, word(field.text()), field);
    }

    private static String word(String theirs) {
        return theirs.toLowerCase(Locale.ROOT)
                .replace("2nd", "second")
                .replaceAll("[')]", "")
                .replaceAll("[ (]", "-");
    }
}
