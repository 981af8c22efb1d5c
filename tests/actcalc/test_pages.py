def test_the_empty_page_asks_nothing_of_the_database(client, db, django_assert_num_queries):
    with django_assert_num_queries(0):
        assert client.get("/healthz").status_code == 200
    with django_assert_num_queries(1):
        assert client.get("/readyz").status_code == 200


def test_a_wrong_address_gets_our_own_page(visitor):
    assert "There is nothing here" in visitor.open("/no-such-page/", 404).text


def test_sign_in_says_what_to_do_about_a_forgotten_password(visitor):
    assert "Ask its administrator" in visitor.open("/admin/").within(".forgotten")
