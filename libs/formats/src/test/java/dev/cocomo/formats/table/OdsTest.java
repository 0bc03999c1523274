package dev.cocomo.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.fixtures.Workbooks;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class OdsTest {
    private static final String SHEETS = """
            <t:table t:name="Cover"><t:table-row><t:table-cell><x:p>Plan</x:p></t:table-cell></t:table-row></t:table>
            <t:table t:name="Modules">
              <t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
              <t:table-row><t:table-cell><x:p>name</x:p></t:table-cell><t:covered-table-cell/>
                <t:table-cell><x:p>size</x:p></t:table-cell><t:table-cell><x:p>revl</x:p></t:table-cell></t:table-row>
              <t:table-row>
                <t:table-cell><o:annotation><x:p>check</x:p></o:annotation><x:p>Big<x:s/><x:span>quay</x:span></x:p></t:table-cell>
                <t:table-cell/><t:table-cell o:value-type="float" o:value="1.234"><x:p>1,23</x:p></t:table-cell>
                <t:table-cell o:value-type="percentage" o:value="0.15"/><t:table-cell t:number-columns-repeated="16000"/>
              </t:table-row>
              <t:table-row t:number-rows-repeated="1048000"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
            </t:table>""";

    private static byte[] ods(String sheets) {
        return Workbooks.ods(sheets.getBytes(UTF_8));
    }

    @Test
    void readsTheSheetWithKnownColumnsByItsStoredValues() {
        Table table = TableReader.read(ods(SHEETS), TableOptions.DETECT, Set.of("name", "size")::contains);
        Row row = table.rows().get(0);

        assertThat(row.rowNumber()).isEqualTo(4);
        assertThat(table.columns()).extracting(row::text).containsExactly("Big quay", "1.234", "15%");
        assertThat(row.number(table.columns().get(1))).hasValue(1.234);
    }

    @Test
    void refusesRepeatsPastTheLimitsAndASheetThatIsNotThere() {
        byte[] repeated = ods(SHEETS.replace("<t:table-row>", "<t:table-row t:number-rows-repeated='900000'>"));
        byte[] file = ods(SHEETS);

        assertThatThrownBy(() -> TableReader.read(repeated, TableOptions.DETECT))
                .hasMessageContaining("200,000 rows");
        assertThatThrownBy(() -> TableReader.read(file, TableOptions.from(Map.of("sheet", "x")::get)))
                .hasMessageContaining("[Cover, Modules]");
    }
}
