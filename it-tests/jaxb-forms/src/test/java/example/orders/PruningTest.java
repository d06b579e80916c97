package example.orders;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.xsdbridge.jaxb.Pruned;
import io.github.xsdbridge.jaxb.Unmarshalled;
import jakarta.xml.bind.JAXBException;
import org.junit.jupiter.api.Test;

class PruningTest extends Forms {
  private Unmarshalled<Team> team(String players) throws JAXBException {
    return validation.unmarshal("<team>" + players + "</team>", Team.class);
  }

  @Test
  void anEntryWithoutItsNameIsRemovedAndReturned() throws JAXBException {
    String xml = "<team><player><name>Keeper</name></player><player/></team>";

    Unmarshalled<Team> team = validation.unmarshal(xml, Team.class);
    Pruned pruned = validation.pruning(Team.class, "player").prune(team);

    assertThat(team.value().getPlayer()).extracting(Player::getName).containsExactly("Keeper");
    assertThat(pruned.removed().get(0).path()).isEqualTo("player[1]");
    assertThat(lines(pruned.removed().get(0).violations()))
        .containsExactly("1:52 player[1].name: is required (/team/player[2])");
    assertThat(pruned.removed())
        .singleElement()
        .extracting(Pruned.Entry::value)
        .isInstanceOf(Player.class);
    assertThat(pruned.remaining()).isEmpty();
  }

  @Test
  void aForwardReferenceIsSoundButOneToARemovedEntryIsReported() throws JAXBException {
    Unmarshalled<Team> team =
        team(
            "<player id='x' born='soon'><name>X</name></player><player partner='b'><name>A</name></player><player id='b' partner='x'><name>B</name></player>");
    Pruned pruned = validation.pruning(Team.class, "player").prune(team);
    assertThat(team.value().getPlayer()).extracting(Player::getName).containsExactly("A", "B");
    assertThat(lines(pruned.remaining()))
        .containsExactly("player[1].partner: must refer to an ID in the document (there is no x)");
  }

  @Test
  void tooFewEntriesAreReported() throws JAXBException {
    Pruned pruned =
        validation.pruning(Team.class, "player").prune(team("<player/><player/>").root());
    assertThat(pruned.removed()).hasSize(2);
    assertThat(lines(pruned.remaining())).containsExactly("player: must have at least one entry");
  }

  @Test
  void onlyTheChosenListsArePrunedAndTheInnermostFirst() throws JAXBException {
    String xml =
        ORDER
            .replace("<delivery>", "<size>256</size><size>1</size><delivery>")
            .replace("<city>Oslo</city>", "");
    Unmarshalled<PurchaseOrder> order = validation.unmarshal(xml, PurchaseOrder.class);
    Pruned pruned = validation.pruning(Items.class, "item").and(Item.class, "size").prune(order);
    assertThat(pruned.removed())
        .extracting(Pruned.Entry::path)
        .containsExactly("items.item[0].size[0]");
    assertThat(order.value().getItems().getItem().get(0).getSize()).containsExactly((short) 1);
    assertThat(lines(pruned.remaining()))
        .containsExactly("3:11 billTo.city: is required (/purchaseOrder/billTo)");
    assertThatThrownBy(() -> validation.pruning(Item.class, "product"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageEndingWith("is not a List of elements");
  }
}
